package dev.interbin.plot;

import java.util.List;

/** Draws the names of curves in a row, each after a dash of its colour. Names are shortened to fit. */
public final class LegendRow {
    private static final double KEY_WIDTH = 30;

    /** A curve's name and colour. */
    public record Key(String name, int colour) {}

    private LegendRow() {}

    public static void paint(Surface surface, double left, double right, double y, List<Key> keys, Theme theme) {
        double x = left;
        boolean fits = keys.stream()
                        .mapToDouble(key -> KEY_WIDTH + surface.textWidth(key.name))
                        .sum()
                <= right - left + 14;
        for (int i = 0; i < keys.size(); i++) {
            String name = fits
                    ? keys.get(i).name
                    : surface.shortened(keys.get(i).name, (right - x) / (keys.size() - i) - KEY_WIDTH);
            surface.fillRect(surface.snap(x), surface.snap(y - 1), 12, 3, keys.get(i).colour);
            surface.label(name, x + 16, y, 0, theme.mutedText());
            x += KEY_WIDTH + surface.textWidth(name);
        }
    }
}
