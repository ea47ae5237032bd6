package dev.interbin.audio.text;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Follows a table's first column, decides whether it holds times, and derives the sample rate from it. */
final class TimeColumn {
    private static final Pattern TIME = Pattern.compile(
            "(?s)(.*\\P{L})?(time|times|timestamp|zeit|temps|tiempo|tempo|время|seconds?|secs?|t|x|s|ms|[uµμn]s)(\\P{L}.*)?");
    private static final Pattern INDEX = Pattern.compile("(?s)#|(.*\\P{L})?(index|sequence|sample|no|nr|n)(\\P{L}.*)?");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /** Each unit of time by its spellings, in seconds. */
    private static final Map<String, Double> UNITS = Map.of(
            "s|secs?|seconds?|с|сек",
            1.0,
            "ms|msec|millis(econds?)?|мс",
            1e-3,
            "[uµμ]s|usec|micros(econds?)?|мкс",
            1e-6,
            "ns|nanos(econds?)?|нс",
            1e-9,
            "min|minutes?",
            60.0);

    /** Steps may differ by this share, besides what the rounding of the printed times explains. */
    private static final double JITTER = 0.002;

    /** Rounding explains at most this share of a step, so that a missing row is never taken for it. */
    private static final double MAX_ROUNDING = 0.45;

    private record Step(double size, long line) {}

    private final String heading;
    private long count;
    private double first;
    private double last;
    private Step shortest = new Step(Double.POSITIVE_INFINITY, 0);
    private Step longest = new Step(Double.NEGATIVE_INFINITY, 0);
    private long rises;
    private int mostDecimals = Integer.MIN_VALUE;
    private int mostDigits;

    TimeColumn(String heading) {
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
        return rises > 0.95 * (count - 1)
                || (TIME.matcher(heading).matches() && !heading.matches("x\\b.*") && shortest.size >= 0);
    }

    /** Returns the rate, or throws if the times are uneven or their unit is unknown. */
    double rateHz(String name, Consumer<String> notices) throws Problem {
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
        OptionalDouble unit = WORD.matcher(heading)
                .results()
                .flatMap(word ->
                        UNITS.entrySet().stream().filter(entry -> word.group().matches(entry.getKey())))
                .mapToDouble(Map.Entry::getValue)
                .reduce((earlier, later) -> later);
        if (unit.isEmpty()
                && (mean >= 1
                        || (INDEX.matcher(heading).matches()
                                && !TIME.matcher(heading).matches()))) {
            throw new FormatNeeded(
                    name, "the first column counts up, but has no unit of time; give the sample rate", false);
        }
        if (unit.isEmpty()) {
            notices.accept("the first column has no unit, and is read as seconds");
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
