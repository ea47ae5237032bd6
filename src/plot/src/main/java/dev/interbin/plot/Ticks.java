package dev.interbin.plot;

import java.util.ArrayList;
import java.util.List;

/** Round values to mark on an axis. */
public final class Ticks {
    /**
     * One mark.
     *
     * @param value where it lies
     * @param label its text, which is empty for a minor one
     */
    public record Tick(double value, String label) {}

    private Ticks() {}

    /** Returns marks whose labels are at least {@code gap} pixels apart on an axis {@code length} pixels long. */
    public static List<Tick> of(Axis axis, double length, double gap) {
        if (!(axis.span() > 0) || !Double.isFinite(axis.span()) || length < 1) {
            return List.of();
        }
        return axis.log() && axis.max() / axis.min() > 6 ? decades(axis, length, gap) : even(axis, length, gap);
    }

    /** Like {@link #of}, for a linear axis whose labels show scale·value + offset. */
    public static List<Tick> ofConverted(Axis axis, double scale, double offset, double length, double gap) {
        return of(Axis.linear(scale * axis.min() + offset, scale * axis.max() + offset), length, gap).stream()
                .map(tick -> new Tick((tick.value() - offset) / scale, tick.label()))
                .toList();
    }

    private static List<Tick> even(Axis axis, double length, double gap) {
        double least = axis.max() - axis.value(1 - Math.min(1, gap / length));
        double step = roundStep(least);
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(axis.min() / step - 1e-9); i * step <= axis.max() + 1e-9 * step; i++) {
            double value = i * step;
            boolean thousands = step >= 1000 && i != 0;
            ticks.add(new Tick(value, thousands ? Digits.fixed(value / 1000, 0) + "k" : Digits.fixed(value, decimals)));
        }
        return ticks;
    }

    /** Returns the smallest of 1, 2 or 5 times a power of ten that is no less than a value. */
    public static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    }

    private static List<Tick> decades(Axis axis, double length, double gap) {
        double perDecade = length / Math.log10(axis.max() / axis.min());
        int stride = (int) Math.ceil(0.6 * gap / perDecade);
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(axis.min()));
                Math.pow(10, power) <= axis.max() * (1 + 1e-9);
                power++) {
            for (int digit = 1; digit < (perDecade > 80 ? 10 : 2); digit++) {
                double value = digit * Math.pow(10, power);
                boolean named = digit == 1
                        ? power % stride == 0
                        : perDecade > 12 * gap
                                || (perDecade > 2 * gap && (digit == 2 || digit == 5))
                                || (perDecade > 5 * gap && (digit == 3 || digit == 7));
                if (value >= axis.min() * (1 - 1e-9) && value <= axis.max() * (1 + 1e-9)) {
                    ticks.add(new Tick(value, named ? name(digit, power) : ""));
                }
            }
        }
        return ticks;
    }

    private static String name(int digit, int power) {
        if (power < -3) {
            return digit + "e" + Digits.fixed(power, 0);
        }
        return power >= 3
                ? Digits.fixed(digit * Math.pow(10, power - 3), 0) + "k"
                : Digits.fixed(digit * Math.pow(10, power), Math.max(0, -power));
    }
}
