package dev.interbin.analysis.meter;

/**
 * The minimum, mean and maximum of a figure over time. They are NaN while it has had no value.
 *
 * @param isInDecibels whether the mean is that of the power, as for Leq
 * @param min the lowest value
 * @param max the highest
 * @param sum the integral over time of the value, or of its power
 * @param seconds the time for which there were values
 */
public record FigureSummary(boolean isInDecibels, double min, double max, double sum, double seconds) {
    static FigureSummary empty(boolean isInDecibels) {
        return new FigureSummary(isInDecibels, Double.NaN, Double.NaN, 0, 0);
    }

    /** Adds a value that held for a time, unless it is NaN. */
    FigureSummary with(double value, double duration) {
        return Double.isNaN(value)
                ? this
                : new FigureSummary(
                        isInDecibels,
                        min < value ? min : value,
                        max > value ? max : value,
                        sum + duration * (isInDecibels ? Math.pow(10, value / 10) : value),
                        seconds + duration);
    }

    public double mean() {
        return isInDecibels ? 10 * Math.log10(sum / seconds) : sum / seconds;
    }
}
