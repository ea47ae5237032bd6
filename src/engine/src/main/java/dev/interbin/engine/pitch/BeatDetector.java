package dev.interbin.engine.pitch;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.PlayedNote;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Detects the beat of two slightly mistuned strings. Two strings give exactly two steady or decaying tones at a
 * partial, whereas a vibrato or tremolo gives three or more, or one modulated tone. The least-squares fit separates two
 * tones within a single beat period.
 */
public final class BeatDetector {
    private static final double MIN_SECONDS = 0.2;
    private static final double FASTEST_HZ = 15;

    /** Tones further apart than this share of their frequency, most of a semitone, are two notes. */
    private static final double MAX_RELATIVE_GAP = 0.05;

    /**
     * The second tone needs this share of the first one's amplitude; a weaker one moves the level by less than ±2 dB.
     */
    private static final double MIN_SHARE = 0.2;

    /** The lowest strong partial among this many is examined. In the bass it need not be the first. */
    private static final int PARTIALS = 4;

    private BeatDetector() {}

    /** Returns the difference between the two strings' first partials, if the note beats. */
    public static OptionalDouble rateHz(double[] samples, double rateHz, PlayedNote note) {
        List<Peak> peaks = fittedPeaks(samples, rateHz, (PARTIALS + 0.5) * note.frequencyHz());
        for (int number = 1; number <= PARTIALS; number++) {
            double expectedHz = number * note.frequencyHz();
            double toleranceHz = Math.min(number * FASTEST_HZ, 0.4 * note.frequencyHz());
            List<Peak> near = peaks.stream()
                    .filter(peak -> Math.abs(peak.frequencyHz() - expectedHz) < toleranceHz)
                    .toList();
            if (!near.isEmpty()
                    && near.get(0).amplitude() > MIN_SHARE * peaks.get(0).amplitude()) {
                double gapHz = near.size() < 2
                        ? 0
                        : Math.abs(near.get(0).frequencyHz() - near.get(1).frequencyHz());
                return gapHz > 0
                                && gapHz < MAX_RELATIVE_GAP * expectedHz
                                && isPair(near, gapHz)
                                && explainsVibrato(gapHz, note)
                        ? OptionalDouble.of(gapHz / number)
                        : OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }

    /** Returns the fitted peaks up to about a frequency, the strongest first. */
    private static List<Peak> fittedPeaks(double[] samples, double rateHz, double bandHz) {
        double seconds = samples.length / rateHz;
        DecimatorCascade cascade = new DecimatorCascade(rateHz);
        cascade.add(samples, 0, samples.length);
        DecimatorCascade.Stage level = cascade.stageFor(bandHz);
        // The decimation filters shorten the sound at both ends, and a multiple of 64 is quick to transform.
        double[] frame = new double[(int) (0.9 * seconds * level.rateHz) / 64 * 64];
        if (seconds < MIN_SECONDS || frame.length == 0 || Double.isNaN(level.read(seconds, frame))) {
            return List.of();
        }
        return new Analyser(AnalysisSettings.defaults()
                        .withFrameLength(frame.length)
                        .withMethods(Method.FIT)
                        .withMaxPeaks(4 * PARTIALS))
                .peaks(frame, 0, level.rateHz).stream()
                        .sorted(Comparator.comparingDouble(peak -> -peak.amplitude()))
                        .toList();
    }

    private static boolean isPair(List<Peak> near, double gapHz) {
        return near.get(1).amplitude() >= MIN_SHARE * near.get(0).amplitude()
                && (near.size() == 2 || near.get(2).amplitude() < near.get(1).amplitude() / 3)
                && near.stream()
                        .limit(2)
                        .allMatch(peak -> peak.frequencySdHz().orElse(gapHz) < gapHz / 20
                                && peak.glideHzPerSecond().isEmpty());
    }

    /**
     * Tells whether the note's vibrato, if any, is only the beat. A beat modulates the pitch at the beat rate, by fewer
     * hertz than that rate.
     */
    private static boolean explainsVibrato(double beatHz, PlayedNote note) {
        return note.vibrato().stream()
                .allMatch(vibrato -> Math.abs(vibrato.rateHz() / beatHz - 1) < 0.1
                        && vibrato.depthCents() < Units.cents(note.frequencyHz() + beatHz, note.frequencyHz()));
    }
}
