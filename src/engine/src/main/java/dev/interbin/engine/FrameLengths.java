package dev.interbin.engine;

import dev.interbin.engine.dsp.WindowedFft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * Finds the frame length at which a sound's partials stand out most sharply. Too short a frame does not resolve them,
 * and too long a one smears their changes; either way the energy spreads over more cells of the spectrogram. Rényi's
 * entropy counts those cells (Baraniuk, Flandrin, Janssen and Michel, 2001).
 */
public final class FrameLengths {
    /** In shorter frames the single pulses of a bass note would stand out, and not its partials. */
    private static final double SHORTEST_SECONDS = 0.015;

    /**
     * A frame of this length resolves the harmonics of the lowest note, so the search goes on up to here even if the
     * entropy rises. A longer frame only splits a played note into side bands, so it is chosen only for nearly steady
     * sound.
     */
    private static final double BASS_SECONDS = 0.3;

    /** A sound that is sharpest in a frame this long is steady, even if noise makes the gain small. */
    private static final double STEADY_SECONDS = 2;

    /**
     * Doubling the frame lowers a steady tone's entropy by ln 2. A longer frame must gain half of that to be worth its
     * blur in time.
     */
    private static final double MIN_ENTROPY_GAIN = Math.log(2) / 2;

    /**
     * Once the partials are resolved, each doubling gains no more than the one before. So a doubling that gains this
     * much more has only just resolved them.
     */
    private static final double RESOLVING_EXTRA_GAIN = Math.log(2) / 5;

    /** This share of a stretch is faded at each end, so that its edges do not act as clicks. */
    private static final double FADE_SHARE = 0.1;

    private FrameLengths() {}

    /**
     * Returns a power of two, of at most half the longest stretch; or nothing if no length is clearly better than
     * another, as in noise or silence.
     *
     * @param stretches one or more stretches of the sound, of some seconds each
     * @param longestSeconds the longest frame to consider
     * @throws IllegalArgumentException if a sample is not finite
     */
    public static OptionalInt sharpest(List<double[]> stretches, double sampleRateHz, double longestSeconds) {
        double longest = longestLength(stretches, sampleRateHz, longestSeconds);
        int shortest = Math.max(
                AnalysisSettings.MIN_FRAME_LENGTH, 2 * Integer.highestOneBit((int) (SHORTEST_SECONDS * sampleRateHz)));
        List<double[]> faded = stretches.stream().map(FrameLengths::faded).toList();
        List<Double> entropies = new ArrayList<>();
        for (int length = shortest; length <= longest; length *= 2) {
            double entropy = entropy(faded, length);
            entropies.add(entropy);
            if (length > BASS_SECONDS * sampleRateHz && entropy > Collections.min(entropies)) {
                break;
            }
        }
        if (entropies.isEmpty() || !(Collections.max(entropies) - Collections.min(entropies) > MIN_ENTROPY_GAIN / 2)) {
            return OptionalInt.empty();
        }
        int lastOfBass = 31 - Integer.numberOfLeadingZeros(Math.max(1, (int) (BASS_SECONDS * sampleRateHz / shortest)));
        double least = Collections.min(entropies);
        int best = entropies.indexOf(least);
        if (best > lastOfBass
                && (shortest << best) < STEADY_SECONDS * sampleRateHz
                && !keepsGaining(entropies, lastOfBass + 1)) {
            best = entropies.indexOf(Collections.min(entropies.subList(0, lastOfBass + 1)));
        }

        while (best > 0 && entropies.get(best - 1) < least + MIN_ENTROPY_GAIN) {
            best--;
        }
        return OptionalInt.of(shortest << best);
    }

    /**
     * Like {@link #sharpest} with a limit of {@code preferredSeconds}, but takes a longer frame, of at most
     * {@code longestSeconds}, for a note so low that those frames do not separate its harmonics.
     */
    public static OptionalInt sharpestThatResolves(
            List<double[]> stretches, double sampleRateHz, double preferredSeconds, double longestSeconds) {
        double longest = longestLength(stretches, sampleRateHz, longestSeconds);
        int preferred = Integer.highestOneBit((int) (preferredSeconds * sampleRateHz));
        int length = preferred;
        if (length >= AnalysisSettings.MIN_FRAME_LENGTH && 2 * length <= longest) {
            List<double[]> faded = stretches.stream().map(FrameLengths::faded).toList();
            double entropy = entropy(faded, length);
            for (double gain = entropy(faded, length / 2) - entropy; 2 * length <= longest; length *= 2) {
                double next = entropy - entropy(faded, 2 * length);
                if (!(next > Math.max(MIN_ENTROPY_GAIN, gain + RESOLVING_EXTRA_GAIN))) {
                    break;
                }
                entropy -= next;
                gain = next;
            }
        }
        return length > preferred
                ? OptionalInt.of(length)
                : sharpest(stretches, sampleRateHz, Math.min(preferredSeconds, longestSeconds));
    }

    private static double longestLength(List<double[]> stretches, double sampleRateHz, double longestSeconds) {
        int most =
                stretches.stream().mapToInt(stretch -> stretch.length / 2).max().orElse(0);
        return Math.min(Math.min(most, AnalysisSettings.MAX_FRAME_LENGTH), longestSeconds * sampleRateHz);
    }

    /** Tells whether a doubling gains at least two thirds of what it would for a steady tone. */
    private static boolean keepsGaining(List<Double> entropies, int from) {
        return from + 1 < entropies.size() && entropies.get(from) - entropies.get(from + 1) > 2 * Math.log(2) / 3;
    }

    private static double[] faded(double[] stretch) {
        double mean = Arrays.stream(stretch).sum() / Math.max(1, stretch.length);
        double[] faded = new double[stretch.length];
        for (int n = 0; n < faded.length; n++) {
            double inside = Math.min(1, Math.min(n + 1, faded.length - n) / (FADE_SHARE * faded.length));
            faded[n] = (stretch[n] - mean) * inside * inside * (3 - 2 * inside);
        }
        return faded;
    }

    /**
     * Returns the spectrogram's Rényi entropy of order 3/4. At order 1 the strongest partial would decide alone, and at
     * 1/2 the noise.
     */
    private static double entropy(List<double[]> stretches, int length) {
        WindowedFft transform = new WindowedFft(Window.HANN, length, 1);
        double[] frame = new double[length];
        double energy = 0;
        double roots = 0;
        for (double[] stretch : stretches) {
            for (int start = -length / 2; start < stretch.length; start += length / 2) {
                int from = Math.max(0, start);
                Arrays.fill(frame, 0);
                System.arraycopy(stretch, from, frame, from - start, Math.min(stretch.length, start + length) - from);
                transform.transform(frame, 0);
                for (double power : transform.power()) {
                    energy += power;
                    roots += Math.sqrt(power * Math.sqrt(power));
                }
            }
        }
        return 4 * Math.log(roots) - 3 * Math.log(energy);
    }
}
