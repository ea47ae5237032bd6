package dev.interbin.desktop.figures;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A measured figure, as text.
 *
 * @param name what it is
 * @param value its number, or a dash
 * @param unit what follows that
 * @param note the value in another unit, or what it refers to
 */
public record Quantity(String name, String value, String unit, String note) {
    public static final Quantity BLANK = new Quantity("", "", "", "");

    /** Returns some figures as one line, for the caption of a saved picture. */
    public static String line(List<Quantity> figures) {
        return figures.stream().map(each -> each.name() + " " + each.withUnit()).collect(Collectors.joining("  ·  "));
    }

    public String withUnit() {
        return value.equals("–") ? value : value + " " + unit;
    }
}
