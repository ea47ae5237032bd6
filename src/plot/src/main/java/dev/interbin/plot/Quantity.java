package dev.interbin.plot;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.meter.Calibration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** Returns a level in a calibration's unit, to a tenth of a decibel. */
    public static Quantity level(String name, double dbfs, Calibration calibration, String note) {
        return new Quantity(
                name,
                Digits.fixed(calibration.level(dbfs), 1),
                tr(calibration.unit().label()),
                note);
    }

    /** Sets lists of figures side by side. Each key is a name with its unit, and has a value or a dash for each list. */
    public static Map<String, List<String>> sideBySide(List<List<Quantity>> columns) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            for (Quantity figure : columns.get(i)) {
                rows.computeIfAbsent(
                                figure.name + ", " + figure.unit,
                                name -> new ArrayList<>(Collections.nCopies(columns.size(), "–")))
                        .set(i, figure.value);
            }
        }
        return rows;
    }

    /** Returns some figures as one line, for the caption of a saved picture. */
    public static String line(List<Quantity> figures) {
        return figures.stream().map(each -> each.name() + " " + each.withUnit()).collect(Collectors.joining("  ·  "));
    }

    public String withUnit() {
        return value.equals("–") ? value : value + " " + unit;
    }
}
