package dev.interbin.plot.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Peak;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names the peaks, strongest first, wherever a label fits without covering another, a marker or the bins. */
final class LabelsLayer {
    private static final double LINE = 14;
    private static final double PADDING = 4;
    private static final double PIXELS_PER_LABEL = 170;
    private static final int MAX_TRIES = 40;

    private record Line(String text, int colour) {}

    private final Panel panel;
    private final FrameView labelFrame;
    private final List<Box> occupied;

    /** Labels take their numbers from {@code labelFrame}, which may be slightly older than the frame that is drawn. */
    LabelsLayer(Panel panel, FrameView labelFrame, List<Box> occupied) {
        this.labelFrame = labelFrame;
        this.panel = panel;
        this.occupied = occupied;
    }

    void paint(@Nullable PeakRow selected) {
        List<PeakRow> rows = new ArrayList<>(panel.rows());
        rows.sort(Comparator.comparingDouble(
                row -> row == selected ? Double.NEGATIVE_INFINITY : -row.best().amplitude()));
        int left = (int) (panel.box().width() / PIXELS_PER_LABEL);
        for (int i = 0; i < Math.min(MAX_TRIES, rows.size()) && left > 0; i++) {
            PeakRow row = rows.get(i);
            PeakRow source = labelFrame == panel.frame()
                    ? row
                    : labelFrame.rowNear(row.best().frequencyHz()).orElse(null);
            if (source != null) {
                List<Line> brief = brief(source);
                boolean close = panel.showsConstruction(row)
                        && panel.grid().xAxis().span() <= 60 * panel.frame().binHz();
                left -= (close && place(row, byMethod(source), i == 0))
                                || place(row, brief, i == 0)
                                || place(row, brief.subList(0, 1), false)
                        ? 1
                        : 0;
            }
        }
    }

    private Line note(PeakRow row) {
        return new Line(
                panel.style().noteLabel(row.best().frequencyHz()), panel.theme().mutedText());
    }

    private List<Line> brief(PeakRow row) {
        Peak best = row.best();
        return List.of(
                new Line(
                        tr("{0} Hz", Digits.fixed(best.frequencyHz(), Math.min(2, row.decimals(best)))),
                        panel.theme().text()),
                note(row));
    }

    private List<Line> byMethod(PeakRow row) {
        Theme theme = panel.theme();
        List<Line> lines = new ArrayList<>(List.of(note(row)));
        for (Peak peak : row.peaks()) {
            lines.add(new Line(
                    tr(
                            "{0}  {1} Hz  {2} dB",
                            tr(peak.method().label()),
                            row.frequencyText(peak),
                            panel.style().level(peak.magnitudeDbfs(), 2)),
                    theme.of(peak.method())));
        }
        return lines;
    }

    /**
     * Places a label above its marker if possible, with a leader line if needed. Only the first label, or one in a
     * close-up, may go beside its marker, where others would be ambiguous.
     */
    private boolean place(PeakRow row, List<Line> lines, boolean first) {
        Surface surface = panel.surface();
        double x = panel.x(row.best().frequencyHz());
        double y = row.peaks().stream()
                .mapToDouble(peak -> panel.y(peak.amplitude()))
                .min()
                .orElseThrow();
        if (!panel.box().contains(x, y)) {
            return false;
        }
        double width = lines.stream()
                        .mapToDouble(line -> surface.textWidth(line.text()))
                        .max()
                        .orElseThrow()
                + 2 * PADDING;
        double height = LINE * lines.size() + 2;
        double above =
                y - 2 * (panel.showsConstruction(row) ? PeaksLayer.LARGE_MARKER : PeaksLayer.MARKER) - 3 - height;
        List<Box> places = new ArrayList<>();
        for (double fraction : new double[] {0.5, 0.25, 0.75}) {
            places.add(new Box(x - fraction * width, above, width, height));
        }
        for (double lift = LINE; lift <= (first ? 10 : 2) * LINE; lift += LINE) {
            places.add(new Box(x - width / 2, above - lift, width, height));
        }
        for (double gap = 10;
                (first || panel.showsConstruction(row)) && gap < (panel.showsConstruction(row) ? 300 : 20);
                gap *= 1.4) {
            double top = Math.max(panel.box().y() + 2, above);
            places.add(new Box(x + gap, top, width, height));
            places.add(new Box(x - gap - width, top, width, height));
        }
        for (Box place : places) {
            Box leader = new Box(x - 1, place.bottom(), 2, Math.max(0, above + height - place.bottom()));
            if (panel.box().contains(place)
                    && ((first && !place.contains(x, place.y())) || isAboveBins(place))
                    && occupied.stream()
                            .noneMatch(box -> box.overlaps(place) || (leader.height() > 0 && box.overlaps(leader)))) {
                if (leader.height() > 0) {
                    surface.vertical(
                            x,
                            leader.y(),
                            leader.bottom(),
                            Theme.faded(panel.theme().mutedText(), 0.6));
                    occupied.add(leader);
                }
                occupied.add(place.inset(-1, -3, -1, -3));
                surface.fill(place, Theme.faded(panel.theme().plot(), 0.75));
                for (int i = 0; i < lines.size(); i++) {
                    surface.label(
                            lines.get(i).text(),
                            place.x() + width / 2,
                            place.y() + 1 + LINE * (i + 0.5),
                            0.5,
                            lines.get(i).colour());
                }
                return true;
            }
        }
        return false;
    }

    private boolean isAboveBins(Box place) {
        Trace trace = panel.frame().trace();
        int from = trace.ceiling(panel.grid().valueX(place.x()));
        int to = trace.ceiling(panel.grid().valueX(place.right()));
        return from >= to || panel.y(trace.amplitude(trace.strongest(from, to))) > place.bottom() - 2;
    }
}
