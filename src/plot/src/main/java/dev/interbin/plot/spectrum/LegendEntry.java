package dev.interbin.plot.spectrum;

import dev.interbin.engine.Method;
import dev.interbin.plot.Marker;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;

/**
 * What a kind of mark is called and looks like, for a legend.
 *
 * @param name its name
 * @param symbol what draws a sample of it
 */
public record LegendEntry(String name, Symbol symbol) {
    public static final LegendEntry UNWINDOWED = new LegendEntry(
            "Unwindowed", (surface, x, y, theme) -> surface.fillRect(x - 3, y - 3, 6, 6, theme.rawBins()));
    public static final LegendEntry TRUE_TONES = new LegendEntry("True tones", (surface, x, y, theme) -> {
        surface.horizontal(x - 5, x + 5, y, theme.trueTone());
        surface.vertical(x, y - 5, y + 5, theme.trueTone());
    });

    /** Draws within six pixels of a point. */
    public interface Symbol {
        void paint(Surface surface, double x, double y, Theme theme);
    }

    public static LegendEntry bins(String name) {
        return new LegendEntry(name, (surface, x, y, theme) -> surface.fillCircle(x, y, 3, theme.bins()));
    }

    public static LegendEntry of(Method method) {
        return new LegendEntry(
                method.label(), (surface, x, y, theme) -> Marker.key(surface, method, x, y, theme.of(method)));
    }

    public static LegendEntry of(Comparison kind) {
        return new LegendEntry(
                kind.label(), (surface, x, y, theme) -> surface.fillRect(x - 5, y - 1, 10, 2, kind.colour(theme)));
    }
}
