package dev.interbin.desktop.timeline;

import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** A plot whose horizontal axis is the timeline's, with a line at the cursor. A click moves the cursor. */
public abstract class TimePlotPane extends PlotPane {
    protected final SelectionState selection;
    protected final TimelineModel timeline;
    protected final Transport transport;

    protected TimePlotPane(
            String name, String help, SelectionState selection, TimelineModel timeline, Transport transport) {
        super(name, help);
        this.selection = selection;
        this.timeline = timeline;
        this.transport = transport;
        Ui.nowAndOnChangeWhileShown(this, this::repaintUnlessLive, timeline.time());
    }

    /** During live sound a new picture follows each change within a screen refresh, so painting before it would be wasted. */
    protected final void repaintUnlessLive() {
        if (!selection.isLive()) {
            canvas.repaint();
        }
    }

    /** Adds a vertical line at {@link #zoomAnchor}. It is hidden during live sound. */
    protected final void addCursorLine() {
        Region line = Ui.overlay("cursor-line");
        getChildren().add(line);
        Ui.nowAndOnChangeWhileShown(
                this,
                () -> grid().ifPresent(grid -> {
                    line.setVisible(!selection.isLive() && grid.xAxis().contains(zoomAnchor()));
                    if (line.isVisible()) {
                        line.resizeRelocate(
                                Math.floor(grid.x(zoomAnchor())),
                                grid.box().y(),
                                1,
                                grid.box().height());
                    }
                }),
                selection.observe(now -> now),
                timeline.time(),
                canvas.layoutBoundsProperty());
    }

    @Override
    protected double zoomAnchor() {
        return selection.centreSeconds();
    }

    @Override
    protected void setXAxis(Axis wanted) {
        timeline.setTime(wanted);
    }

    @Override
    protected void setYAxis(Axis wanted) {
        timeline.setFrequency(wanted);
    }

    @Override
    public void showEverything() {
        timeline.reset();
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        if (grid.box().contains(event.getX(), event.getY())) {
            transport.goTo(grid.valueX(event.getX()));
        }
    }
}
