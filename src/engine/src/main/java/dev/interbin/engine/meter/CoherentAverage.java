package dev.interbin.engine.meter;

/** One product of distortion over many blocks. Its phase follows the tones', so the blocks add up coherently. */
final class CoherentAverage {
    /** How often noise alone may pass for a sinusoid, in a whole measurement. */
    private static final double FALSE_ALARM_RATE = 1e-4;

    /** The noise in two Hann blocks that overlap by half has this correlation. */
    private static final double OVERLAP_CORRELATION = 1.0 / 6;

    private double re;
    private double im;
    private double squares;
    private double noises;
    private double count;

    void add(BlockResult.Product product) {
        re += product.re();
        im += product.im();
        squares += product.re() * product.re() + product.im() * product.im();
        noises += product.noise();
        count++;
    }

    /** Returns the power that noise adds to the mean on average. */
    double noise() {
        return noises / count / count * (1 + 2 * OVERLAP_CORRELATION * (count - 1) / count);
    }

    /** Returns its power without the noise's, which may come out below zero. What varies between the blocks counts too. */
    double power() {
        double coherent = (re * re + im * im) / (count * count);
        double scatter = squares / count - coherent;
        double perBlock = noises / count;
        return coherent
                - noise()
                + (scatter > perBlock * detectionThreshold(1000, count) ? scatter - perBlock + noise() : 0);
    }

    /** Returns the variance of {@link #power}, if the estimate of the noise adds a share to the noise's own. */
    double variance(double noiseUncertainty) {
        return 2 * Math.max(0, power()) * noise() + (1 + noiseUncertainty) * noise() * noise();
    }

    /** Tells whether it is more than noise, if it is one of so many candidates. */
    boolean isSignificant(int candidates) {
        return power() > noise() * Math.log(candidates / FALSE_ALARM_RATE);
    }

    /** Returns a ratio to their mean that none of so many powers of noise reaches, if each is averaged over blocks. */
    static double detectionThreshold(double candidates, double blocks) {
        double logOdds = Math.log(candidates / FALSE_ALARM_RATE) / blocks;
        return 1 + Math.sqrt(2 * logOdds) + logOdds;
    }
}
