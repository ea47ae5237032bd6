package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.LegendRow;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.TracePainter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws average spectra as curves or bars, with a measurement's marks, above an optional difference plot.
 *
 * @param snapshot what to draw
 * @param frequency the horizontal axis
 * @param level the vertical axis, in the snapshot's unit
 * @param differenceAxis the difference plot's vertical axis; if empty, it fits the difference
 * @param withHighest whether each bin's maximum level is drawn over the current spectrum
 * @param theme the colours
 */
public record MeterFigure(
        MeterSnapshot snapshot,
        Axis frequency,
        Axis level,
        Optional<Axis> differenceAxis,
        boolean withHighest,
        Theme theme)
        implements Figure {
    private static final double LEGEND_HEIGHT = 22;
    private static final double DIFFERENCE_FRACTION = 0.3;

    /** Returns the area and axes of the spectrum plot. */
    public Grid grid(Box box) {
        Box all = box.inset(LEGEND_HEIGHT, Grid.RIGHT, Grid.BELOW, Grid.LEFT);
        double below = snapshot.difference().isPresent() ? Math.rint(DIFFERENCE_FRACTION * all.height()) : 0;
        return new Grid(all.inset(0, 0, below, 0), frequency, level);
    }

    /** Returns the area and axes of the difference plot, if there is one. */
    public Optional<Grid> differenceGrid(Box box) {
        Box upper = grid(box).box();
        Box area =
                new Box(upper.x(), upper.bottom() + 8, upper.width(), box.bottom() - Grid.BELOW - upper.bottom() - 8);
        return snapshot.difference()
                .map(difference -> new Grid(
                        area,
                        frequency,
                        differenceAxis.orElseGet(() -> DifferencePlot.fittedAxis(difference, frequency))));
    }

    @Override
    public void paint(Surface surface, Box box) {
        Grid grid = grid(box);
        surface.fill(box, theme.background());
        if (grid.box().width() < 10 || grid.box().height() < 10) {
            return;
        }
        grid.paint(surface, theme, grid.ticksY(), () -> {
            if (snapshot.display().isBanded()) {
                paintBands(new Bars(surface, grid));
            } else {
                paintBins(surface, grid);
            }
        });

        double bottom = box.bottom() - Grid.BELOW;
        differenceGrid(box)
                .ifPresent(lower -> DifferencePlot.paint(
                        surface, lower, snapshot.difference().orElseThrow(), theme));
        grid.paintLabelsBelow(surface, theme, bottom, tr("Hz"));
        paintLegend(surface, grid.box());
    }

    private void paintBands(Bars bars) {
        snapshot.current()
                .ifPresent(curve -> bars.fill(curve, Theme.mixed(theme.plot(), theme.accent(), 0.55), theme.accent()));
        for (int i = 0; i < snapshot.pinned().size(); i++) {
            bars.outline(snapshot.pinned().get(i), theme.pinned(i));
        }
    }

    private void paintBins(Surface surface, Grid grid) {
        TracePainter traces = new TracePainter(surface, grid, true, theme);
        for (int i = 0; i < snapshot.pinned().size(); i++) {
            traces.paint(snapshot.pinned().get(i).mean(), theme.pinned(i));
        }
        snapshot.current().ifPresent(curve -> {
            if (withHighest) {
                traces.paint(curve.highest(), theme.hold());
            }
            traces.paint(curve.mean(), theme.bins());
            snapshot.result().ifPresent(result -> new MeasurementMarks(surface, grid, curve, theme).paint(result));
        });
    }

    private void paintLegend(Surface surface, Box plot) {
        AverageDisplay shown = snapshot.display();
        double y = plot.y() - LEGEND_HEIGHT / 2;
        String unit = tr(shown.calibration().unit().label())
                + (shown.weighting() == Weighting.Z ? "" : " (" + shown.weighting() + ")");
        surface.label(unit, plot.x() - Grid.LEFT + 6, y, 0, theme.mutedText());
        List<LegendRow.Key> keys = new ArrayList<>();
        snapshot.current().ifPresent(curve -> {
            if (withHighest) {
                keys.addAll(List.of(
                        new LegendRow.Key(tr("Mean"), theme.bins()), new LegendRow.Key(tr("Highest"), theme.hold())));
            } else if (!snapshot.pinned().isEmpty()) {
                keys.add(new LegendRow.Key(curve.name(), shown.isBanded() ? theme.accent() : theme.bins()));
            }
        });
        IntStream.range(0, snapshot.pinned().size())
                .forEach(
                        i -> keys.add(new LegendRow.Key(snapshot.pinned().get(i).name(), theme.pinned(i))));
        LegendRow.paint(
                surface,
                Math.max(plot.x(), plot.x() - Grid.LEFT + 20 + surface.textWidth(unit)),
                plot.right(),
                y,
                keys,
                theme);
    }
}
