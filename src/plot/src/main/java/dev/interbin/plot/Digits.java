package dev.interbin.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Formats numbers for display, with a true minus sign and no more digits than their accuracy justifies. */
public final class Digits {
    private static final int MAX_DECIMALS = 7;

    private Digits() {}

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return text.startsWith("−") ? text : "+" + text;
    }

    /** Returns the number of decimals to show for a given error: up to and including the first uncertain digit. */
    public static int decimalsFor(double error) {
        return (int) Math.max(0, Math.min(MAX_DECIMALS, Math.ceil(-Math.log10(error / 2))));
    }

    /** Formats a value to {@code digits} significant digits, with an exponent if it is below 0.0001. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return fixed(value, 0);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int power = rounded.precision() - rounded.scale() - 1;
        String text = power < -4 ? rounded.movePointLeft(power).toPlainString() + "e" + power : rounded.toPlainString();
        return text.replace('-', '−');
    }

    /** Returns a number with no trailing zeros, as a person would type it. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }

    /**
     * Formats "value ±deviation", with both ending on the same decimal. A deviation too small for the allowed decimals
     * is shown as an upper limit.
     */
    public static String withDeviation(double value, double deviation, int maxDecimals) {
        BigDecimal rounded =
                BigDecimal.valueOf(deviation).round(new MathContext(1)).stripTrailingZeros();
        int decimals = Math.max(0, rounded.scale());
        return decimals > maxDecimals || deviation == 0
                ? fixed(value, maxDecimals) + " ±<" + fixed(Math.pow(10, -maxDecimals), maxDecimals)
                : fixed(value, decimals) + " ±" + rounded.toPlainString();
    }

    /**
     * Formats an error bound to the same decimals as {@link #decimalsFor} gives its value, or as an upper limit if smaller.
     */
    public static String bound(double error) {
        double finest = Math.pow(10, -MAX_DECIMALS);
        return error < finest ? "<" + fixed(finest, MAX_DECIMALS) : fixed(error, decimalsFor(error));
    }
}
