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
import java.util.stream.IntStream;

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

    /** Another partial must show the same beat to within this share. */
    private static final double GAP_TOLERANCE = 0.05;

    private BeatDetector() {}

    /** Returns the difference between the two strings' first partials, if the note beats. */
    public static OptionalDouble rateHz(double[] samples, double rateHz, PlayedNote note) {
        List<Peak> peaks = fittedPeaks(samples, rateHz, (PARTIALS + 0.5) * note.frequencyHz());
        List<Partial> strong = IntStream.rangeClosed(1, PARTIALS)
                .mapToObj(number -> Partial.of(number, peaks, note.frequencyHz()))
                .filter(partial -> !partial.tones.isEmpty()
                        && partial.tones.get(0).amplitude()
                                > MIN_SHARE * peaks.get(0).amplitude())
                .toList();
        if (strong.isEmpty()) {
            return OptionalDouble.empty();
        }
        Partial lowest = strong.get(0);
        double gapHz = lowest.gapHz();
        double beatHz = gapHz / lowest.number;
        // The wandering pitch of a bowed or sung note can also be fitted as two tones, but their gap does not grow with
        // the partial's number.
        boolean isConfirmed = strong.size() == 1
                || strong.stream()
                        .skip(1)
                        .anyMatch(other -> Math.abs(other.gapHz() / other.number - beatHz) < GAP_TOLERANCE * beatHz);
        return gapHz > 0
                        && beatHz < MAX_RELATIVE_GAP * note.frequencyHz()
                        && isPair(lowest.tones, gapHz)
                        && explainsVibrato(gapHz, note)
                        && isConfirmed
                ? OptionalDouble.of(beatHz)
                : OptionalDouble.empty();
    }

    /** The fitted tones near one harmonic, the strongest first. */
    private record Partial(int number, List<Peak> tones) {
        static Partial of(int number, List<Peak> peaks, double pitchHz) {
            double toleranceHz = Math.min(number * FASTEST_HZ, 0.4 * pitchHz);
            return new Partial(
                    number,
                    peaks.stream()
                            .filter(peak -> Math.abs(peak.frequencyHz() - number * pitchHz) < toleranceHz)
                            .toList());
        }

        double gapHz() {
            return tones.size() < 2
                    ? 0
                    : Math.abs(tones.get(0).frequencyHz() - tones.get(1).frequencyHz());
        }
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
