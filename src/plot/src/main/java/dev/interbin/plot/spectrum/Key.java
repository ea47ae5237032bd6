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
public record Key(String name, Symbol symbol) {
    public static final Key UNWINDOWED =
            new Key("Unwindowed", (surface, x, y, theme) -> surface.fillRect(x - 3, y - 3, 6, 6, theme.rawBins()));
    public static final Key TRUE_TONES = new Key("True tones", (surface, x, y, theme) -> {
        surface.horizontal(x - 5, x + 5, y, theme.truth());
        surface.vertical(x, y - 5, y + 5, theme.truth());
    });

    /** Draws within six pixels of a point. */
    public interface Symbol {
        void paint(Surface surface, double x, double y, Theme theme);
    }

    public static Key bins(String name) {
        return new Key(name, (surface, x, y, theme) -> surface.fillCircle(x, y, 3, theme.bins()));
    }

    public static Key of(Method method) {
        return new Key(method.label(), (surface, x, y, theme) -> Marker.key(surface, method, x, y, theme.of(method)));
    }

    public static Key of(Comparison kind) {
        return new Key(
                kind.label(), (surface, x, y, theme) -> surface.fillRect(x - 5, y - 1, 10, 2, kind.colour(theme)));
    }
}
