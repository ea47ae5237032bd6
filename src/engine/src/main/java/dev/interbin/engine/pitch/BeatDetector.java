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
 * Tells two strings from one. They give two steady or decaying tones at a partial, and nothing else there, while a
 * vibrato or a tremolo gives three or more, or one that wavers. The fit separates them within a single beat.
 */
public final class BeatDetector {
    private static final double MIN_SECONDS = 0.2;
    private static final double FASTEST_HZ = 15;

    /** Tones further apart than this share, most of a semitone, are two notes. */
    private static final double MAX_RELATIVE_GAP = 0.05;

    /** A weaker second tone moves the level by less than ±2 dB. */
    private static final double MIN_SHARE = 0.2;

    /** The lowest strong partial is looked at, which in the bass need not be the first. */
    private static final int PARTIALS = 4;

    private BeatDetector() {}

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
        // The filters cost the ends, and a round length is quick to transform.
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

    /** A beat makes the pitch swing too, at its own rate, but by fewer hertz than that. */
    private static boolean explainsVibrato(double beatHz, PlayedNote note) {
        return note.vibrato().stream()
                .allMatch(vibrato -> Math.abs(vibrato.rateHz() / beatHz - 1) < 0.1
                        && vibrato.depthCents() < Units.cents(note.frequencyHz() + beatHz, note.frequencyHz()));
    }
}
