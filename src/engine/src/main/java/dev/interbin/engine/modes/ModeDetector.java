package dev.interbin.engine.modes;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.LocalMaxima;
import dev.interbin.engine.dsp.ParabolaVertex;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import dev.interbin.engine.dsp.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Finds first guesses of modes as peaks in Hann-windowed spectra of the first 1, 1/2, 1/4, … of a sound. A mode stands
 * out best in a window about as long as it rings.
 */
final class ModeDetector {
    private static final int MIN_LENGTH = 128;
    private static final double MIN_POWER_OVER_NOISE = 50;

    /** A peak must fall by this factor on both sides within a few bins, which ripples on a broader peak do not. */
    private static final double PROMINENCE = 8;

    private static final int PROMINENCE_BINS = 4;

    /** A peak this much weaker than one nearby may be a side band of it, and waits until that has been explained. */
    private static final double MASKING_POWER_RATIO = 100;

    private static final int MASK_BINS = 12;
    private static final double MASK_SHARE_OF_FREQUENCY = 0.03;
    private static final double SAME_PEAK_BINS = 3;

    /** For each length, its transform and its window. */
    private final Map<Fft, double[]> scales = new LinkedHashMap<>();

    ModeDetector(int length) {
        int size = length;
        do {
            scales.put(Ffts.of(size), Windows.hann(size));
            size = Ffts.fastLengthUpTo(size / 2);
        } while (size >= MIN_LENGTH);
    }

    /**
     * Returns the guesses, each with a rough amplitude.
     *
     * @param known modes that are still in the samples, and whose peaks are therefore not new
     * @param minEnergy the least energy of a guess
     */
    List<Mode> find(double[] samples, List<Mode> known, double minEnergy) {
        List<Mode> taken = new ArrayList<>(known);
        for (Map.Entry<Fft, double[]> scale : scales.entrySet()) {
            int size = scale.getValue().length;
            double[] power = Windows.periodogram(scale.getKey(), samples, 0, scale.getValue());
            PercentileNoiseFloor floor = new PercentileNoiseFloor(power, 1);
            int[] maxima = new int[power.length + 1];
            int count =
                    LocalMaxima.find(power, 2, power.length - 2, Math.max(Double.MIN_NORMAL, minEnergy / 3), maxima);
            for (int k : Arrays.copyOf(maxima, count)) {
                if (floor.isBelow(power[k] / MIN_POWER_OVER_NOISE, k)
                        && floor.isLowOnBothSides(power[k] / (4 * MIN_POWER_OVER_NOISE), k)
                        && standsAlone(power, k)
                        && taken.stream()
                                .noneMatch(mode ->
                                        Math.abs(mode.bin(size) - k) < SAME_PEAK_BINS + mode.halfWidthBins(size))) {
                    double bin = k
                            + ParabolaVertex.of(power[k - 1], power[k], power[k + 1], 1e-3)
                                    .offset();
                    taken.add(new Mode(-2.0 / size, 2 * Math.PI * bin / size, Math.sqrt(6 * power[k] / size), 0));
                }
            }
        }
        return taken.subList(known.size(), taken.size());
    }

    private static boolean standsAlone(double[] power, int k) {
        int reach = (int) Math.max(MASK_BINS, MASK_SHARE_OF_FREQUENCY * k);
        return around(power, k - PROMINENCE_BINS, k).min().orElse(0) < power[k] / PROMINENCE
                && around(power, k, k + PROMINENCE_BINS).min().orElse(0) < power[k] / PROMINENCE
                && around(power, k - 2, k + 2).max().orElse(0) == power[k]
                && around(power, Math.max(2, k - reach), k + reach).max().orElse(0) < MASKING_POWER_RATIO * power[k];
    }

    private static DoubleStream around(double[] power, int first, int last) {
        return Arrays.stream(power, Math.max(0, first), Math.min(power.length, last + 1));
    }
}
