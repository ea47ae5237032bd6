package dev.interbin.plot;

import dev.interbin.analysis.spectrogram.Scale;

/**
 * The visible range of a plot axis.
 *
 * @param min the value at the left or bottom
 * @param max the value at the right or top
 * @param log whether the scale is logarithmic
 */
public record Axis(double min, double max, boolean log) implements Scale {
    public static Axis linear(double min, double max) {
        return new Axis(min, max, false);
    }

    @Override
    public double fraction(double value) {
        return log ? Math.log(Math.max(value, 1e-300) / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    @Override
    public double value(double fraction) {
        return log ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
    }

    public double span() {
        return max - min;
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** Returns the sub-range between two fractions of this axis. */
    public Axis part(double from, double to) {
        return new Axis(value(Math.min(from, to)), value(Math.max(from, to)), log);
    }

    /** Returns a range {@code factor} times as long, keeping the value at the fraction {@code fraction} in place. */
    public Axis zoomed(double fraction, double factor) {
        return part(fraction - fraction * factor, fraction + (1 - fraction) * factor);
    }

    public Axis panned(double fractions) {
        return part(fractions, 1 + fractions);
    }

    /**
     * Returns this range on the scale of {@code limits}, widened to a minimum span, then shifted or cut to fit inside.
     */
    public Axis within(Axis limits, double minSpan) {
        double growth = Math.max(0, minSpan - span()) / 2;
        double low = min - growth;
        double from = limits.fraction(limits.log && low <= 0 ? limits.min : low);
        double length = Math.min(1, limits.fraction(max + growth) - from);
        if (!(length > 0 && length < 1)) {
            return limits;
        }
        double start = Math.max(0, Math.min(1 - length, from));
        return limits.part(start, start + length);
    }
}
