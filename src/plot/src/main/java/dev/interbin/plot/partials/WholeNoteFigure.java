package dev.interbin.plot.partials;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Trace;
import dev.interbin.analysis.partials.NoteReading;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import dev.interbin.engine.partials.LevelCurve;
import dev.interbin.engine.partials.NotePartial;
import dev.interbin.engine.partials.PartialFlag;
import dev.interbin.engine.partials.WholeNote;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A whole note's spectrum with its partials marked, above their levels against time with the fitted lines.
 *
 * @param reading what to draw
 * @param selected the index of the partial to highlight, or −1
 * @param frequency the spectrum's horizontal axis
 * @param level the spectrum's vertical axis
 * @param style the plot style
 */
public record WholeNoteFigure(NoteReading reading, int selected, Axis frequency, Axis level, PlotStyle style)
        implements Figure {
    private static final double TOP = 20;
    private static final double SPECTRUM_SHARE = 0.54;

    /** A label rises at most this many pixels to clear the trace. */
    private static final double MAX_LABEL_LIFT = 10;

    /** A share of the frequency. */
    private static final double VIBRATO_SPREAD = 0.005;

    /** Only this many of the strongest partials, and the selected one, have their level drawn. */
    private static final int MAX_CURVES = 8;

    /** Returns a frequency axis that holds the partials with a margin. */
    public static Axis fittingFrequency(NoteReading reading) {
        Axis all = allFrequencies(reading);
        List<NotePartial> partials = reading.note().partials();
        return partials.isEmpty()
                ? new Axis(Math.max(all.min(), all.max() / 1000), all.max(), true)
                : new Axis(
                                partials.get(0).frequencyHz() / 2,
                                1.6 * partials.get(partials.size() - 1).frequencyHz(),
                                true)
                        .within(all, 0);
    }

    public static Axis allFrequencies(NoteReading reading) {
        return new Axis(
                reading.spectrum().stepHz(),
                reading.spectrum().stepHz() * (reading.spectrum().size() - 1),
                true);
    }

    public static Axis fittingLevel(NoteReading reading) {
        Trace trace = reading.spectrum();
        double highest = reading.note().partials().stream()
                .mapToDouble(NotePartial::magnitudeDbfs)
                .reduce(Units.toDecibels(trace.amplitude(trace.strongest(1, trace.size()))), Math::max);
        double top = 10 * Math.ceil(Math.max(-100, highest) / 10 + 0.6);
        return Axis.linear(top - 110, top);
    }

    public Grid spectrumGrid(Box box) {
        return new Grid(
                box.inset(TOP, Grid.RIGHT, Math.rint((1 - SPECTRUM_SHARE) * box.height()) + Grid.BELOW, Grid.LEFT),
                frequency,
                level);
    }

    /** The time axis ends with the sound, or earlier if all partials of a strike have by then fallen by 80 dB. The level axis ends a little under the lowest line. */
    private Grid levelGrid(Box box) {
        WholeNote note = reading.note();
        double fadedSeconds = note.kind() != WholeNote.Kind.STRIKE
                ? Double.POSITIVE_INFINITY
                : note.partials().stream()
                        .mapToDouble(each -> each.t60Seconds().orElse(Double.POSITIVE_INFINITY) * 80 / 60)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
        double end = Math.min(fadedSeconds, note.endSeconds() - note.startSeconds());
        double lowest = drawnCurves().stream()
                .mapToDouble(i -> Math.min(fittedDbfs(i, 0), fittedDbfs(i, end)))
                .min()
                .orElse(level.min());
        return new Grid(
                box.inset(Math.rint(SPECTRUM_SHARE * box.height()) + TOP, Grid.RIGHT, Grid.BELOW, Grid.LEFT),
                Axis.linear(0, end),
                Axis.linear(Math.max(level.min(), Math.min(level.max(), lowest) - 15), level.max()));
    }

    private double markerY(Grid grid, NotePartial partial) {
        Trace trace = reading.spectrum();
        // A vibrato spreads a partial, whose top then lies beside its mean frequency.
        double spread = partial.flags().contains(PartialFlag.UNSTEADY) ? VIBRATO_SPREAD : 0;
        int from = Math.min(trace.size() - 1, trace.ceiling(partial.frequencyHz() * (1 - spread)));
        int to = trace.ceiling(partial.frequencyHz() * (1 + spread));
        return grid.y(Units.toDecibels(
                trace.amplitude(trace.strongest(Math.max(0, from - 2), Math.min(trace.size(), to + 2)))));
    }

    /** Returns the index of the partial whose marker, or whose level curve, is near a point; or −1. */
    public int partialAt(Box box, double x, double y) {
        Grid spectrum = spectrumGrid(box);
        Grid levels = levelGrid(box);
        boolean isBelow = y > levels.box().y();
        IntToDoubleFunction distance = i -> isBelow
                ? Math.abs(levels.y(fittedDbfs(i, levels.valueX(x))) - y)
                : Math.abs(spectrum.x(partial(i).frequencyHz()) - x);
        return (isBelow ? drawnCurves() : indices())
                .stream()
                        .filter(i -> distance.applyAsDouble(i) < 14)
                        .min(Comparator.comparingDouble(distance::applyAsDouble))
                        .orElse(-1);
    }

    private NotePartial partial(int index) {
        return reading.note().partials().get(index);
    }

    /** Returns the partials' indices: the selected one, and then the others from the strongest. */
    private List<Integer> indices() {
        return IntStream.range(0, reading.levels().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i ->
                        i == selected ? Double.NEGATIVE_INFINITY : -partial(i).amplitude()))
                .toList();
    }

    private List<Integer> drawnCurves() {
        return indices().stream().limit(MAX_CURVES).toList();
    }

    private double fittedDbfs(int index, double seconds) {
        double rate = reading.note().kind() == WholeNote.Kind.NOISE_DRIVEN
                ? 0
                : partial(index).decay().map(NotePartial.Decay::dbPerSecond).orElse(0.0);
        return partial(index).magnitudeDbfs() - rate * seconds;
    }

    private int colourOf(int index) {
        return index == selected
                ? style.theme().accent()
                : Theme.faded(style.theme().of(Method.FIT), selected < 0 ? 1 : 0.45);
    }

    @Override
    public void paint(Surface surface, Box box) {
        surface.fill(box, style.theme().background());
        Grid spectrum = spectrumGrid(box);
        paintPlot(surface, spectrum, tr("Spectrum of the whole note, {0}", style.levelUnit()), tr("Hz"), () -> {
            double[] trace = tracePoints(spectrum);
            surface.stroke(trace, trace.length / 2, 1, style.theme().bins());
            paintMarkers(surface, spectrum, trace);
        });
        Grid levels = levelGrid(box);
        paintPlot(
                surface,
                levels,
                tr("Levels of the strongest partials, {0}, with their fitted lines", style.levelUnit()),
                tr("s"),
                () -> {
                    List<Integer> drawn = drawnCurves();
                    for (int i = drawn.size() - 1; i >= 0; i--) {
                        paintLevel(surface, levels, drawn.get(i));
                    }
                });
    }

    private void paintPlot(Surface surface, Grid grid, String title, String unit, Runnable content) {
        surface.label(
                title,
                grid.box().x(),
                grid.box().y() - TOP / 2,
                0,
                style.theme().mutedText());
        grid.paint(
                surface,
                style.theme(),
                style.levelTicks(grid.yAxis(), grid.box().height(), Grid.ROW_GAP),
                content);
        grid.paintLabelsBelow(surface, style.theme(), grid.box().bottom(), unit);
    }

    /** Returns the spectrum as (x, y) pairs. Each pixel column shows its highest bin, so that no peak is lost. */
    private double[] tracePoints(Grid grid) {
        Trace trace = reading.spectrum();
        double[] points = new double[2 * (int) Math.max(0, grid.box().width() + 1)];
        for (int i = 0; i < points.length / 2; i++) {
            double x = grid.box().x() + i;
            int from = Math.min(trace.size(), trace.ceiling(grid.valueX(x - 0.5)));
            int to = Math.min(trace.size(), trace.ceiling(grid.valueX(x + 0.5)));
            points[2 * i] = x;
            points[2 * i + 1] = grid.y(Units.toDecibels(
                    to > from ? trace.amplitude(trace.strongest(from, to)) : trace.interpolate(grid.valueX(x))));
        }
        return points;
    }

    /** Returns the y of the trace's highest point between two x. */
    private static double topOf(double[] trace, double left, double right) {
        return IntStream.range(0, trace.length / 2)
                .filter(i -> trace[2 * i] >= left && trace[2 * i] <= right)
                .mapToDouble(i -> trace[2 * i + 1])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Stronger partials get their labels first, and a label that would touch another is left out. So is one that would have to stand far from its marker to clear the trace, unless it is selected. */
    private void paintMarkers(Surface surface, Grid grid, double[] trace) {
        List<Box> labels = new ArrayList<>();
        for (int index : indices()) {
            NotePartial partial = partial(index);
            double x = grid.x(partial.frequencyHz());
            double y = markerY(grid, partial);
            surface.fillCircle(x, y, index == selected ? 5 : 3, colourOf(index));
            String text = Digits.fixed(partial.frequencyHz(), (int)
                    Math.max(0, Math.min(2, Math.ceil(-Math.log10(partial.frequencySdHz())))));
            double width = surface.textWidth(text) + 6;
            double base = Math.min(y, topOf(trace, x - width / 2, x + width / 2));
            Box label = new Box(x - width / 2, base - 21, width, 15);
            if (grid.box().contains(label)
                    && (index == selected || y - base < MAX_LABEL_LIFT)
                    && labels.size() < 2 * MAX_CURVES
                    && labels.stream().noneMatch(label::overlaps)) {
                labels.add(label);
                surface.label(
                        text,
                        x,
                        base - 13,
                        0.5,
                        index == selected
                                ? style.theme().accent()
                                : style.theme().text());
            }
        }
    }

    private void paintLevel(Surface surface, Grid grid, int index) {
        LevelCurve curve = reading.levels().get(index);
        double[] points = new double[2 * curve.levelsDbfs().size()];
        Arrays.setAll(
                points,
                i -> i % 2 == 0
                        ? grid.x((i / 2.0 + 1) * curve.stepSeconds())
                        : grid.y(curve.levelsDbfs().get(i / 2)));
        surface.stroke(
                points,
                points.length / 2,
                1,
                index == selected
                        ? style.theme().accent()
                        : Theme.faded(style.theme().bins(), selected < 0 ? 0.7 : 0.3));
        double rate = fittedDbfs(index, 0) - fittedDbfs(index, 1);
        double end = rate > 0
                ? Math.max(0, Math.min(grid.xAxis().max(), (fittedDbfs(index, 0) - level.min()) / rate))
                : grid.xAxis().max();
        surface.line(
                grid.x(0),
                grid.y(fittedDbfs(index, 0)),
                grid.x(end),
                grid.y(fittedDbfs(index, end)),
                index == selected ? 2.5 : 1.5,
                colourOf(index));
    }
}
