package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.engine.Method;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.TracePainter;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws average spectra as curves or bars, with a measurement's marks, above an optional difference plot.
 *
 * @param snapshot what to draw
 * @param frequency the horizontal axis
 * @param level the vertical axis, in the snapshot's unit
 * @param withHighest whether each bin's maximum level is drawn over the current spectrum
 * @param theme the colours
 */
public record MeterFigure(MeterSnapshot snapshot, Axis frequency, Axis level, boolean withHighest, Theme theme)
        implements Figure {
    private static final double LEGEND_HEIGHT = 22;
    private static final double DIFFERENCE_FRACTION = 0.3;

    /** Returns the area and axes of the spectrum plot. */
    public Grid grid(Box box) {
        Box all = box.inset(LEGEND_HEIGHT, Grid.RIGHT, Grid.BELOW, Grid.LEFT);
        double below = snapshot.difference().isPresent() ? Math.rint(DIFFERENCE_FRACTION * all.height()) : 0;
        return new Grid(all.inset(0, 0, below, 0), frequency, level);
    }

    /** Returns the colour of a pinned spectrum, of which there are up to six. */
    public static int pinColour(int index, Theme theme) {
        return List.of(
                        theme.reference(),
                        theme.of(Method.PMI),
                        theme.of(Method.QIFFT),
                        theme.hold(),
                        theme.trueTone(),
                        theme.of(Method.BIN))
                .get(index % 6);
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
        snapshot.difference()
                .ifPresent(difference -> DifferencePlot.paint(
                        surface,
                        new Box(
                                grid.box().x(),
                                grid.box().bottom() + 8,
                                grid.box().width(),
                                bottom - grid.box().bottom() - 8),
                        frequency,
                        difference,
                        theme));
        grid.paintLabelsBelow(surface, theme, bottom, tr("Hz"));
        paintLegend(surface, grid.box());
    }

    private void paintBands(Bars bars) {
        snapshot.current()
                .ifPresent(curve -> bars.fill(curve, Theme.mixed(theme.plot(), theme.accent(), 0.55), theme.accent()));
        for (int i = 0; i < snapshot.pinned().size(); i++) {
            bars.outline(snapshot.pinned().get(i), pinColour(i, theme));
        }
    }

    private void paintBins(Surface surface, Grid grid) {
        TracePainter traces = new TracePainter(surface, grid, true, theme);
        for (int i = 0; i < snapshot.pinned().size(); i++) {
            traces.paint(snapshot.pinned().get(i).mean(), pinColour(i, theme));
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
        List<String> names = new ArrayList<>();
        List<Integer> colours = new ArrayList<>();
        snapshot.current().ifPresent(curve -> {
            names.addAll(
                    withHighest
                            ? List.of(tr("Mean"), tr("Highest"))
                            : snapshot.pinned().isEmpty() ? List.of() : List.of(curve.name()));
            colours.addAll(List.of(shown.isBanded() ? theme.accent() : theme.bins(), theme.hold())
                    .subList(0, names.size()));
        });
        for (int i = 0; i < snapshot.pinned().size(); i++) {
            names.add(snapshot.pinned().get(i).name());
            colours.add(pinColour(i, theme));
        }
        double x = Math.max(plot.x(), plot.x() - Grid.LEFT + 20 + surface.textWidth(unit));
        for (int i = 0; i < names.size(); i++) {
            String name = surface.shortened(names.get(i), (plot.right() - x) / (names.size() - i) - 30);
            surface.fillRect(surface.snap(x), surface.snap(y - 1), 12, 3, colours.get(i));
            surface.label(name, x + 16, y, 0, theme.mutedText());
            x += 30 + surface.textWidth(name);
        }
    }
}
