package dev.interbin.audio.text;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Follows the column of a table that may hold times, decides whether it holds times, and derives the sample rate from it. */
final class TimeColumn {
    /** Steps may differ by this share, besides what the rounding of the printed times explains. */
    private static final double JITTER = 0.002;

    /** Rounding explains at most this share of a step, so that a missing row is never taken for it. */
    private static final double MAX_ROUNDING = 0.45;

    private record Step(double size, long line) {}

    private final Heading heading;
    private final long headingLine;
    private long firstMissingLine = -1;
    private long count;
    private double first;
    private double last;
    private Step shortest = new Step(Double.POSITIVE_INFINITY, 0);
    private Step longest = new Step(Double.NEGATIVE_INFINITY, 0);
    private long rises;
    private int mostDecimals = Integer.MIN_VALUE;
    private int mostDigits;

    TimeColumn(Heading heading, long headingLine) {
        this.headingLine = headingLine;
        this.heading = heading;
    }

    /** Takes the next row's cell, which is a number or stands for a missing one. */
    void add(String cell, long line) {
        double value = Tokens.number(cell);
        if (!Double.isNaN(value) && cell.length() < 30) {
            BigDecimal exact = new BigDecimal(cell.replace(',', '.'));
            mostDecimals = Math.max(mostDecimals, exact.scale());
            mostDigits = Math.max(mostDigits, exact.precision());
        }
        if (Double.isNaN(value) && firstMissingLine < 0) {
            firstMissingLine = line;
        }
        if (count++ == 0) {
            first = value;
        } else {
            Step step = new Step(Double.isNaN(value - last) ? 0 : value - last, line);
            rises += step.size > 0 ? 1 : 0;
            shortest = step.size < shortest.size ? step : shortest;
            longest = step.size > longest.size ? step : longest;
        }
        last = value;
    }

    /** Tells whether the column holds times or row numbers, and no samples: by its name, or because it nearly always rises. */
    boolean isAxis() {
        return rises > 0.95 * (count - 1) || (heading.suggestsTime() && shortest.size >= 0);
    }

    /** Returns the rate, or throws if the times are uneven or their unit is unknown. */
    double rateHz(String name, Consumer<String> notices) throws Problem {
        if (firstMissingLine >= 0) {
            throw new FormatNeeded(
                    TableLayout.place(name, firstMissingLine),
                    "this line’s time is missing; fill it in, or give the sample rate to ignore the times",
                    false);
        }
        double mean = (last - first) / (count - 1);
        double largest = Math.max(Math.abs(first), Math.abs(last));
        double rounding = Math.min(
                MAX_ROUNDING * mean,
                Math.max(Math.pow(10, -mostDecimals), Math.pow(10, Math.floor(Math.log10(largest)) + 1 - mostDigits))
                        + 2 * Math.ulp(largest));
        Step worst = longest.size - mean > mean - shortest.size ? longest : shortest;
        if (!(mean > 0 && Math.abs(worst.size - mean) <= JITTER * mean + rounding)) {
            throw new FormatNeeded(
                    TableLayout.place(name, worst.line),
                    tr(
                            "the time steps are uneven: this one is {0}, and their mean is {1}; resample the data, or give the sample rate to ignore the times",
                            rounded(worst.size, 4), rounded(mean, 4)),
                    false);
        }
        OptionalDouble unit = heading.secondsPerUnit();
        if (unit.isEmpty() && !heading.hasNoUnit() && !heading.namesRowNumber()) {
            throw new FormatNeeded(
                    TableLayout.place(name, headingLine),
                    tr(
                            "{0} has no known unit of time; write s, ms, µs, ns, ps, min, h or d, or give the sample rate",
                            Tokens.quoted(heading.text())),
                    false);
        }
        if (unit.isEmpty() && (mean >= 1 || heading.namesRowNumber())) {
            throw new FormatNeeded(
                    name, "the first column counts up, but has no unit of time; give the sample rate", false);
        }
        if (unit.isEmpty()) {
            notices.accept("the times have no unit, and are read as seconds");
        }
        double rateHz = 1 / (mean * unit.orElse(1));
        // A whole rate is taken if the rounding of the first and last times allows it.
        return Math.abs(Math.rint(rateHz) - rateHz)
                        <= rateHz
                                * (mostDecimals > 0 && longest.size - shortest.size > 1e-6 * mean
                                        ? rounding / (last - first)
                                        : 1e-9)
                ? Math.rint(rateHz)
                : rateHz;
    }

    private static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toString()
                : "?";
    }
}
