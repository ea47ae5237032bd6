package dev.interbin.analysis.table;

import dev.interbin.audio.Recording;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One column of a table, declared once for CSV, JSON, the clipboard and the window's tables.
 *
 * @param <R> a row
 * @param name its name, which ends in its unit, as in {@code frequency_hz}
 * @param number its value in a row, for sorting and display; NaN in a column of text
 * @param cell takes its value from a row, and writes it with its precision
 */
public record Column<R>(String name, ToDoubleFunction<R> number, BiConsumer<R, CellWriter> cell) {
    /** π truncated to the printed digits, because rounding would push it out of (−π, π]. */
    private static final double PRINTED_PI = 3.1415926;

    /** Returns a column of numbers with a fixed number of decimals. NaN is an empty cell. */
    public static <R> Column<R> fixed(String name, int decimals, ToDoubleFunction<R> value) {
        return new Column<>(name, value, (row, out) -> out.fixed(value.applyAsDouble(row), decimals));
    }

    /** Returns a column of numbers with at least {@code digits} significant digits. NaN is an empty cell. */
    public static <R> Column<R> significant(String name, int digits, ToDoubleFunction<R> value) {
        return new Column<>(name, value, (row, out) -> out.significant(value.applyAsDouble(row), digits));
    }

    /** Returns the column {@code phase_rad}, for phases in (−π, π]. */
    public static <R> Column<R> phase(ToDoubleFunction<R> radians) {
        return fixed("phase_rad", 7, row -> Math.max(-PRINTED_PI, Math.min(PRINTED_PI, radians.applyAsDouble(row))));
    }

    public static <R> Column<R> text(String name, Function<R, String> value) {
        return new Column<>(name, row -> Double.NaN, (row, out) -> out.text(value.apply(row)));
    }

    public static <R> Column<R> userText(String name, Function<R, String> value) {
        return new Column<>(name, row -> Double.NaN, (row, out) -> out.userText(value.apply(row)));
    }

    /** Returns the column {@code clock}: the local date and time at which a moment of live sound was heard, to ISO 8601. */
    public static <R> Column<R> clock(Recording live, ToDoubleFunction<R> seconds) {
        // Counting back from now keeps the input's own clock error from adding up over a night.
        return text(
                "clock",
                row -> OffsetDateTime.now(ZoneId.systemDefault())
                        .minus(Math.round(1000 * (live.endSeconds() - seconds.applyAsDouble(row))), ChronoUnit.MILLIS)
                        .format(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.Sxxx", Locale.ROOT)));
    }
}
