package dev.interbin.engine.meter;

import dev.interbin.engine.Units;

/**
 * A distortion ratio, or a bound on it.
 *
 * @param db its value
 * @param deviationDb the standard deviation that the noise gives it; NaN for a limit
 * @param isLimit whether the distortion is hidden in the noise, so that the true value is this good or better
 */
public record Ratio(double db, double deviationDb, boolean isLimit) {
    /** A figure is given only if the truth lies within 1 dB of it, with 95% confidence. */
    private static final double MAX_BOUND_RATIO = 1.26;

    private static final double DB_PER_SHARE = 10 / Math.log(10);

    /**
     * Returns the ratio for a measured relative power. If its 2σ upper bound is more than 1 dB above it, the 3σ bound
     * is returned as a limit instead.
     */
    static Ratio of(double found, double deviation, double twoSigmaBound, double threeSigmaBound) {
        return found > 0 && twoSigmaBound <= MAX_BOUND_RATIO * found
                ? new Ratio(Units.powerToDecibels(found), DB_PER_SHARE * deviation / found, false)
                : new Ratio(Units.powerToDecibels(threeSigmaBound), Double.NaN, true);
    }

    Ratio inverse() {
        return new Ratio(-db, deviationDb, isLimit);
    }
}
