package dev.interbin.engine.meter;

import dev.interbin.engine.sine.SineFit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tells whether a block's peaks are cut off, at full scale or lower. */
final class Clipping {
    private static final int LEAST_PINNED = 3;

    /** Rounding and dither move a sample by less than this many steps. */
    private static final double STEPS = 6;

    /** Companded sound has no dither, and its steps near a peak are up to 6% of that peak. */
    private static final double COMPANDED_STEPS = 1.5;

    /** A cut of less than this share of the peak is not told from the tone's own distortion. */
    private static final double LEAST_DEPTH = 1e-3;

    /** A cut of that depth holds more than this share of the samples. */
    private static final double LEAST_SHARE = 0.01;

    private Clipping() {}

    /** Without a tone to compare with, only samples in a row at full scale count. */
    static boolean atFullScale(double[] samples, SampleGrid grid) {
        int run = 0;
        for (int n = 1; n < samples.length && run < LEAST_PINNED - 1; n++) {
            run = samples[n] == samples[n - 1] && Math.abs(samples[n]) >= 1 - grid.stepAt(samples[n]) ? run + 1 : 0;
        }
        return run == LEAST_PINNED - 1;
    }

    /** Looks for samples that pile up at the block's extreme while the fitted tones move on, or go beyond full scale. */
    static boolean of(double[] samples, SampleGrid grid, SineFit fit) {
        DoubleSummaryStatistics all = Arrays.stream(samples).summaryStatistics();
        double peak = (all.getMax() - all.getMin()) / 2;
        return DoubleStream.of(all.getMin(), all.getMax()).anyMatch(extreme -> {
            double step = grid.stepAt(extreme);
            double rounding = (grid.isCompanded() ? COMPANDED_STEPS : STEPS) * step;
            DoubleSummaryStatistics tones = IntStream.range(0, samples.length)
                    .filter(n -> samples[n] == extreme)
                    .mapToDouble(n -> Math.abs(fit.constant()
                            + fit.tones().stream()
                                    .mapToDouble(tone -> tone.sample(n))
                                    .sum()))
                    .summaryStatistics();
            boolean full = Math.abs(extreme) >= 1 - Math.max(step, 1e-4) && Math.abs(extreme) <= 1;
            long beside = Arrays.stream(samples)
                    .filter(x -> x != extreme && Math.abs(x - extreme) < rounding)
                    .count();
            boolean piles = tones.getCount() > 2 * beside && (double) tones.getCount() > LEAST_SHARE * samples.length;
            return tones.getCount() >= LEAST_PINNED
                    && ((piles && tones.getMax() - tones.getMin() > LEAST_DEPTH * peak + rounding)
                            || (full && tones.getMax() > 1 + rounding + 1e-6));
        });
    }
}
