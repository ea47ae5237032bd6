package dev.interbin.engine.meter;

/**
 * Averages one distortion product over many blocks. Its phase is relative to the test tones', so it adds coherently
 * while the noise averages out.
 */
final class CoherentAverage {
    /** The probability that noise is taken for a sinusoid anywhere in a measurement. */
    private static final double FALSE_ALARM_RATE = 1e-4;

    /** The noise in two Hann blocks that overlap by half has this correlation. */
    private static final double OVERLAP_CORRELATION = 1.0 / 6;

    private double re;
    private double im;
    private double squares;
    private double noiseSum;
    private double count;

    void add(BlockResult.Product product) {
        re += product.re();
        im += product.im();
        squares += product.re() * product.re() + product.im() * product.im();
        noiseSum += product.noise();
        count++;
    }

    /** Returns the power that noise adds to the mean on average. */
    double noise() {
        return noiseSum / count / count * (1 + 2 * OVERLAP_CORRELATION * (count - 1) / count);
    }

    /**
     * Returns the product's power minus the expected noise, which may be negative. If the product varies between blocks
     * by more than noise explains, that variance is included.
     */
    double power() {
        double coherent = (re * re + im * im) / (count * count);
        double scatter = squares / count - coherent;
        double perBlock = noiseSum / count;
        return coherent
                - noise()
                + (scatter > perBlock * detectionThreshold(1000, count) ? scatter - perBlock + noise() : 0);
    }

    /** Returns the variance of {@link #power}, given the relative variance of the noise estimate. */
    double variance(double noiseUncertainty) {
        return 2 * Math.max(0, power()) * noise() + (1 + noiseUncertainty) * noise() * noise();
    }

    /**
     * Tells whether it exceeds the noise at the false-alarm rate, if it is one of {@code candidates} products that are
     * tested.
     */
    boolean isSignificant(int candidates) {
        return power() > noise() * Math.log(candidates / FALSE_ALARM_RATE);
    }

    /**
     * Returns the multiple of the mean noise power that none of {@code candidates} noise powers exceeds, at the
     * false-alarm rate, if each is averaged over {@code blocks} blocks.
     */
    static double detectionThreshold(double candidates, double blocks) {
        double logOdds = Math.log(candidates / FALSE_ALARM_RATE) / blocks;
        return 1 + Math.sqrt(2 * logOdds) + logOdds;
    }
}
