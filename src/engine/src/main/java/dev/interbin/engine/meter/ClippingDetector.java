package dev.interbin.engine.meter;

import dev.interbin.engine.sinefit.SineFit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tells whether a block's peaks are cut off, at full scale or lower. */
final class ClippingDetector {
    private static final int MIN_CLIPPED_SAMPLES = 3;

    /** Rounding and dither move a sample by less than this many quantisation steps. */
    private static final double DITHER_STEPS = 6;

    /** Companded sound has no dither, and its steps near a peak are up to 6% of that peak. */
    private static final double COMPANDED_STEPS = 1.5;

    /** Clipping by less than this share of the peak cannot be told from the tone's own distortion. */
    private static final double MIN_DEPTH = 1e-3;

    /** Clipping of that depth affects more than this share of the samples. */
    private static final double MIN_SHARE = 0.01;

    private ClippingDetector() {}

    /**
     * Tells whether three consecutive samples are equal and at full scale. This is the only test when no tone was
     * fitted.
     */
    static boolean atFullScale(double[] samples, Quantisation quantisation) {
        int run = 0;
        for (int n = 1; n < samples.length && run < MIN_CLIPPED_SAMPLES - 1; n++) {
            run = samples[n] == samples[n - 1] && Math.abs(samples[n]) >= 1 - quantisation.stepAt(samples[n])
                    ? run + 1
                    : 0;
        }
        return run == MIN_CLIPPED_SAMPLES - 1;
    }

    /**
     * Tells whether samples pile up at the block's minimum or maximum while the fitted tones keep changing, or exceed
     * full scale.
     */
    static boolean isClipped(double[] samples, Quantisation quantisation, SineFit fit) {
        DoubleSummaryStatistics all = Arrays.stream(samples).summaryStatistics();
        double peak = (all.getMax() - all.getMin()) / 2;
        return DoubleStream.of(all.getMin(), all.getMax()).anyMatch(extreme -> {
            double step = quantisation.stepAt(extreme);
            double rounding = (quantisation.isCompanded() ? COMPANDED_STEPS : DITHER_STEPS) * step;
            DoubleSummaryStatistics tones = IntStream.range(0, samples.length)
                    .filter(n -> samples[n] == extreme)
                    .mapToDouble(n -> Math.abs(fit.dcOffset()
                            + fit.tones().stream()
                                    .mapToDouble(tone -> tone.sample(n))
                                    .sum()))
                    .summaryStatistics();
            boolean full = Math.abs(extreme) >= 1 - Math.max(step, 1e-4) && Math.abs(extreme) <= 1;
            long beside = Arrays.stream(samples)
                    .filter(x -> x != extreme && Math.abs(x - extreme) < rounding)
                    .count();
            boolean piles = tones.getCount() > 2 * beside && (double) tones.getCount() > MIN_SHARE * samples.length;
            return tones.getCount() >= MIN_CLIPPED_SAMPLES
                    && ((piles && tones.getMax() - tones.getMin() > MIN_DEPTH * peak + rounding)
                            || (full && tones.getMax() > 1 + rounding + 1e-6));
        });
    }
}
