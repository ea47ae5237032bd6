package dev.interbin.analysis.timeline;

/** The lowest and the highest value in a range of samples. */
public record Extremes(double low, double high) {
    /** Ignores missing samples. If all are missing, the result's low is above its high. */
    public static Extremes of(double[] samples, int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int n = from; n < to; n++) {
            low = samples[n] < low ? samples[n] : low;
            high = samples[n] > high ? samples[n] : high;
        }
        return new Extremes(low, high);
    }

    /** Returns the largest magnitude. */
    public double peak() {
        return Math.max(high, -low);
    }
}
