package dev.interbin.plot.spectrum;

import dev.interbin.engine.Method;
import dev.interbin.plot.Box;
import dev.interbin.plot.Look;
import dev.interbin.plot.Marker;
import dev.interbin.plot.Show;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** The line over the magnitude plot that says what each mark is. */
final class Legend {
    private final Surface surface;
    private final Theme theme;
    private final double y;
    private final double end;
    private double x;

    Legend(Surface surface, Theme theme, Box box) {
        this.surface = surface;
        this.theme = theme;
        this.x = box.x();
        this.end = box.right();
        this.y = box.y() + box.height() / 2;
    }

    void paint(FrameView frame, Look look, Set<Comparison> comparisons) {
        if (look.has(Show.WINDOWED_BINS)) {
            entry(
                    frame.analysis().settings().window().label() + " bins",
                    at -> surface.fillCircle(at, y, 3, theme.bins()));
        }
        if (look.has(Show.UNWINDOWED_BINS)) {
            entry("Unwindowed bins", at -> surface.fillRect(at - 3, y - 3, 6, 6, theme.rawBins()));
        }
        for (Method method : FrameView.ORDER) {
            if (frame.analysis().settings().methods().contains(method)) {
                entry(method.label(), at -> Marker.key(surface, method, at, y, theme.of(method)));
            }
        }
        if (!frame.truths().isEmpty()) {
            entry("True tone", at -> {
                surface.horizontal(at - 5, at + 5, y, theme.truth());
                surface.vertical(at, y - 5, y + 5, theme.truth());
            });
        }
        for (Comparison kind : Comparison.values()) {
            if (comparisons.contains(kind)) {
                entry(kind.label(), at -> surface.fillRect(at - 5, y - 1, 10, 2, kind.colour(theme)));
            }
        }
    }

    private void entry(String name, DoubleConsumer key) {
        double right = x + 15 + surface.textWidth(name);
        if (right <= end) {
            key.accept(surface.snap(x + 5));
            surface.label(name, x + 15, y, 0, theme.mutedText());
            x = right + 14;
        }
    }
}
