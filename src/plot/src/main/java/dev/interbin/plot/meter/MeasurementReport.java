package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Quantity;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A picture of a measurement that stands by itself: the conditions, a plot, each channel's figures and the warnings.
 *
 * @param plot the spectrum, and whatever is drawn under it
 * @param snapshot the measurement, which must have a result
 * @param calibration the unit of the levels
 * @param theme the colours
 */
public record MeasurementReport(Figure plot, MeterSnapshot snapshot, Calibration calibration, Theme theme)
        implements Figure {
    private static final double ROW = 17;
    private static final double NAME_WIDTH = 140;
    private static final double VALUE_WIDTH = 72;

    @Override
    public void paint(Surface surface, Box box) {
        Figure all = this::paintBody;
        for (String warning : snapshot.warnings()) {
            all = all.captioned(tr("Note: {0}", tr(warning)), theme);
        }
        all.captioned(conditions(snapshot.result().orElseThrow()), theme).paint(surface, box);
    }

    private static String conditions(MeterResult result) {
        return tr(
                "Sampled at {0} kHz  ·  {1}  ·  {2} weighting  ·  measured from {3} to {4} s",
                Digits.plain(result.rateHz() / 1000),
                ToneQuantities.band(result.settings().band()),
                result.settings().weighting(),
                Digits.fixed(result.measured().fromSeconds(), 3),
                Digits.fixed(result.measured().toSeconds(), 3));
    }

    private void paintBody(Surface surface, Box box) {
        List<MeterResult> results = snapshot.allResults();
        double width = Math.min(0.7 * box.width(), NAME_WIDTH + VALUE_WIDTH * results.size() + Grid.RIGHT);
        plot.paint(surface, box.inset(0, width, 0, 0));
        Box table = box.inset(0, Grid.RIGHT, 0, box.width() - width);
        Map<String, List<String>> rows = Quantity.sideBySide(results.stream()
                .map(result -> new ToneQuantities(result, calibration))
                .map(each -> Stream.concat(each.figures().stream(), each.lines().stream())
                        .toList())
                .toList());
        double step = Math.max(Surface.FONT_SIZE + 1, Math.min(ROW, table.height() / (rows.size() + 2)));
        double y = table.y() + 11;
        paintRow(
                surface,
                table,
                y,
                "",
                results.stream()
                        .map(result -> result.channel().number() > 0
                                ? tr("Ch. {0}", result.channel().number())
                                : results.size() > 1 ? tr("Mix") : "")
                        .toList());
        for (Map.Entry<String, List<String>> row : rows.entrySet()) {
            y += step;
            if (y < table.bottom() - step / 2) {
                paintRow(surface, table, y, row.getKey(), row.getValue());
            }
        }
    }

    private void paintRow(Surface surface, Box table, double y, String name, List<String> cells) {
        surface.label(name, table.x() + 6, y, 0, theme.mutedText());
        for (int i = 0; i < cells.size(); i++) {
            surface.label(
                    cells.get(i),
                    table.x() + NAME_WIDTH + (table.width() - NAME_WIDTH) * (i + 1) / cells.size(),
                    y,
                    1,
                    theme.text());
        }
    }
}
