package dev.interbin.desktop.figures;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import dev.interbin.plot.chart.Chart;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** A {@link ChartPane} whose horizontal axis is the timeline's, with a line at the cursor. A click moves the cursor. */
public final class TimeChartPane extends ChartPane {
    private final TimelineModel timeline;
    private final Transport transport;
    private final BooleanSupplier isOverTime;

    /** While {@code isOverTime} is false, the chart has another axis, and this is an ordinary chart pane. */
    public TimeChartPane(
            String name,
            Function<Optional<Axis>, Optional<Chart>> source,
            BooleanSupplier isOverTime,
            SelectionState selection,
            TimelineModel timeline,
            Transport transport) {
        super(
                name,
                zoomed -> source.apply(
                        isOverTime.getAsBoolean() ? Optional.of(timeline.time().get()) : zoomed));
        this.timeline = timeline;
        this.transport = transport;
        this.isOverTime = isOverTime;
        Region line = Ui.overlay("cursor-line");
        getChildren().add(line);
        Ui.nowAndOnChangeWhileShown(
                this,
                () -> {
                    Optional<Grid> top = isOverTime.getAsBoolean() && !selection.isLive()
                            ? figure().map(chart -> chart.grid(box(), 0))
                            : Optional.empty();
                    line.setVisible(top.filter(grid -> grid.xAxis().contains(selection.centreSeconds()))
                            .isPresent());
                    top.ifPresent(grid -> line.resizeRelocate(
                            Math.floor(grid.x(selection.centreSeconds())),
                            grid.box().y(),
                            1,
                            box().height() - Grid.BELOW - grid.box().y()));
                },
                selection.observe(now -> now),
                refreshes,
                canvas.layoutBoundsProperty());
    }

    @Override
    protected void setXAxis(Axis wanted) {
        if (isOverTime.getAsBoolean()) {
            timeline.setTime(wanted);
        } else {
            super.setXAxis(wanted);
        }
    }

    @Override
    public void showEverything() {
        super.showEverything();
        if (isOverTime.getAsBoolean()) {
            timeline.reset();
        }
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        if (isOverTime.getAsBoolean() && grid.box().contains(event.getX(), event.getY())) {
            transport.goTo(grid.valueX(event.getX()));
        }
    }
}
