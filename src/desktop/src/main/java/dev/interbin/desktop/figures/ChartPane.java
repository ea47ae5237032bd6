package dev.interbin.desktop.figures;

import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.chart.Series;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.text.TextAlignment;

/** Shows a {@link Chart}, or a text while there is none. Its panels zoom together sideways, and each by itself vertically. */
public class ChartPane extends PlotPane {

    private final Function<Optional<Axis>, Optional<Chart>> source;
    final IntegerProperty refreshes = new SimpleIntegerProperty();
    private final Label emptyText = Ui.paragraph("", "muted");
    private final Map<String, Axis> zoomedY = new HashMap<>();
    private Optional<Axis> zoomedX = Optional.empty();
    private Optional<Chart> chart = Optional.empty();
    private boolean isStale = true;

    /** {@code source} makes the chart, with the horizontal axis if the user has zoomed it. Call {@link #refresh} when it would change. */
    public ChartPane(String name, Function<Optional<Axis>, Optional<Chart>> source) {
        super(name, "Plus and minus zoom, Shift and the arrows pan, and Home shows everything.");
        this.source = source;
        emptyText.setMaxWidth(520);
        emptyText.setAlignment(Pos.CENTER);
        emptyText.setTextAlignment(TextAlignment.CENTER);
        emptyText.setMouseTransparent(true);
        emptyText.setId("empty-text");
        getChildren().add(emptyText);
    }

    /** Draws the chart anew, or shows a text if there is none. */
    public final void refresh(String textIfEmpty) {
        repaint();
        emptyText.setText(figure().isPresent() ? "" : textIfEmpty);
        updateReadout();
        refreshes.set(refreshes.get() + 1);
    }

    private void repaint() {
        isStale = true;
        canvas.repaint();
    }

    @Override
    public final Optional<Chart> figure() {
        if (isStale) {
            isStale = false;
            chart = source.apply(zoomedX)
                    .map(made -> new Chart(
                            made.unit(),
                            made.axis(),
                            made.panels().stream()
                                    .map(panel -> panel.withAxis(zoomedY.getOrDefault(panel.title(), panel.axis())))
                                    .toList(),
                            made.theme()));
        }
        return chart;
    }

    private int panelAtMouse(Chart shown) {
        return (int) IntStream.range(0, shown.panels().size() - 1)
                .takeWhile(index -> shown.grid(box(), index).box().bottom() < gestureY())
                .count();
    }

    @Override
    protected final Optional<Grid> grid() {
        return figure().map(shown -> shown.grid(box(), panelAtMouse(shown)));
    }

    @Override
    protected void setXAxis(Axis wanted) {
        zoomedX = source.apply(Optional.empty()).map(whole -> {
            DoubleSummaryStatistics points = whole.panels().stream()
                    .flatMap(panel -> panel.series().stream())
                    .filter(series -> series.x().length > 0)
                    .flatMapToDouble(series -> DoubleStream.of(series.x()[0], series.x()[series.x().length - 1]))
                    .summaryStatistics();
            Axis limits = new Axis(
                    Math.min(points.getMin(), whole.axis().min()),
                    Math.max(points.getMax(), whole.axis().max()),
                    whole.axis().log());
            return wanted.within(limits, 1e-4 * (limits.log() ? wanted.min() : limits.span()));
        });
        repaint();
    }

    @Override
    protected final void setYAxis(Axis wanted) {
        if (wanted.span() > 1e-9 * Math.abs(wanted.max()) && wanted.span() < 1e9) {
            figure().ifPresent(shown ->
                    zoomedY.put(shown.panels().get(panelAtMouse(shown)).title(), wanted));
            repaint();
        }
    }

    @Override
    public void showEverything() {
        zoomedX = Optional.empty();
        zoomedY.clear();
        repaint();
    }

    /** Gives the value of each curve of the panel, at its nearest point. */
    @Override
    protected final String describe(Grid grid, double x, double y) {
        if (!grid.box().contains(x, y)) {
            return "";
        }
        Chart shown = figure().orElseThrow();
        List<Series> curves = shown.panels().get(panelAtMouse(shown)).series().stream()
                .filter(series -> series.x().length > 0)
                .toList();
        double pointed = grid.valueX(x);
        double at = curves.isEmpty() ? pointed : curves.get(0).x()[curves.get(0).nearest(pointed)];
        int decimals = Digits.decimalsFor(grid.yAxis().span() / 200);
        Stream<String> values = curves.isEmpty()
                ? Stream.of(Digits.significant(grid.valueY(y), 3))
                : curves.stream().map(series -> Digits.fixed(series.y()[series.nearest(at)], decimals));
        return Stream.concat(
                        Stream.of(Digits.fixed(at, Digits.decimalsFor(2 * (grid.valueX(x + 1) - pointed))) + " "
                                + shown.unit()),
                        values)
                .collect(Collectors.joining("  ·  "));
    }
}
