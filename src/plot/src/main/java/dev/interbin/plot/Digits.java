package dev.interbin.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read: a true minus sign, and no more digits than a figure earns. */
public final class Digits {
    private static final int MOST_DECIMALS = 7;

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

    /** Returns the decimals that reach the first digit that an error of this size leaves uncertain. */
    public static int earned(double error) {
        return (int) Math.max(0, Math.min(MOST_DECIMALS, Math.ceil(-Math.log10(error / 2))));
    }

    /** Returns a value to so many significant digits, with a power of ten if it is tiny. */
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

    /** Returns a value and its deviation, which end on the same decimal; if that would be too many, a limit. */
    public static String withDeviation(double value, double deviation, int mostDecimals) {
        BigDecimal rounded =
                BigDecimal.valueOf(deviation).round(new MathContext(1)).stripTrailingZeros();
        int decimals = Math.max(0, rounded.scale());
        return decimals > mostDecimals || deviation == 0
                ? fixed(value, mostDecimals) + " ±<" + fixed(Math.pow(10, -mostDecimals), mostDecimals)
                : fixed(value, decimals) + " ±" + rounded.toPlainString();
    }

    /** Returns an error bound that goes with a value of {@link #earned} decimals, and is no finer than those. */
    public static String bound(double error) {
        double finest = Math.pow(10, -MOST_DECIMALS);
        return error < finest ? "<" + fixed(finest, MOST_DECIMALS) : fixed(error, earned(error));
    }
}
