package dev.interbin.plot.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The legend above an exported spectrum. On screen, the toggle buttons serve as the legend. */
final class Legend {
    static final double HEIGHT = 18;

    private Legend() {}

    static void paint(Surface surface, Box box, FrameView frame, PlotStyle style, Set<Comparison> comparisons) {
        AnalysisSettings settings = frame.analysis().settings();
        List<LegendEntry> keys = new ArrayList<>();
        if (style.has(PlotOption.WINDOWED_BINS)) {
            keys.add(LegendEntry.bins(tr("{0} bins", tr(settings.window().label()))));
        }
        if (style.has(PlotOption.UNWINDOWED_BINS)) {
            keys.add(LegendEntry.UNWINDOWED);
        }
        FrameView.ORDER.stream()
                .filter(settings.methods()::contains)
                .map(LegendEntry::of)
                .forEach(keys::add);
        if (style.has(PlotOption.TRUE_TONES) && !frame.trueTones().isEmpty()) {
            keys.add(LegendEntry.TRUE_TONES);
        }
        comparisons.stream().sorted().map(LegendEntry::of).forEach(keys::add);
        double x = box.x() + Grid.LEFT + 4;
        double y = box.y() + HEIGHT / 2 + 2;
        for (LegendEntry key : keys) {
            double right = x + 15 + surface.textWidth(tr(key.name()));
            if (right <= box.right() - Grid.RIGHT) {
                key.symbol().paint(surface, surface.snap(x + 5), y, style.theme());
                surface.label(tr(key.name()), x + 15, y, 0, style.theme().mutedText());
                x = right + 14;
            }
        }
    }
}
