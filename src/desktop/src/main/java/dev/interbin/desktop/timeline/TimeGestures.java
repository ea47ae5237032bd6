package dev.interbin.desktop.timeline;

import dev.interbin.desktop.controls.Wheel;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** The gestures of every plot of frequency over the timeline's stretch of time. */
public final class TimeGestures {
    private static final double KEY_ZOOM = 1.5;

    private final TimelineModel timeline;
    private final Supplier<Grid> plot;
    private final Consumer<Axis> setFrequency;

    public TimeGestures(TimelineModel timeline, Supplier<Grid> plot, Consumer<Axis> setFrequency) {
        this.timeline = timeline;
        this.plot = plot;
        this.setFrequency = setFrequency;
    }

    /** Lets a pinch or the wheel zoom time; with Shift or left of the plot, the wheel zooms frequency. */
    public void zoomOn(Node node) {
        node.setOnScroll(this::scroll);
        node.setOnZoom(event -> timeline.setTime(
                plot.get().across().zoomed(plot.get().shareAcross(event.getX()), 1 / event.getZoomFactor())));
    }

    private void scroll(ScrollEvent event) {
        Grid grid = plot.get();
        double factor = Wheel.zoomFactor(event);
        if (!event.isShiftDown() && event.getX() >= grid.box().x()) {
            timeline.setTime(grid.across()
                    .zoomed(grid.shareAcross(event.getX()), factor)
                    .panned(-event.getDeltaX() / grid.box().width()));
        } else if (grid.box().height() > 0) {
            setFrequency.accept(grid.up().zoomed(Math.max(0, Math.min(1, grid.shareUp(event.getY()))), factor));
        }
    }

    /** Pans by the way between two events, from the grid as it was at the first. */
    public void drag(Grid grid, MouseEvent from, MouseEvent to) {
        timeline.setTime(
                grid.across().panned((from.getX() - to.getX()) / grid.box().width()));
        setFrequency.accept(grid.up()
                .panned((to.getY() - from.getY()) / Math.max(100, grid.box().height())));
    }

    /** Zooms if the key is one that does: time about the cursor, or frequency. Tells whether it was. */
    public boolean zoom(KeyCode key, double cursorSeconds) {
        Axis time = plot.get().across();
        double share = time.contains(cursorSeconds) ? time.share(cursorSeconds) : 0.5;
        switch (key) {
            case PLUS, ADD, EQUALS -> timeline.setTime(time.zoomed(share, 1 / KEY_ZOOM));
            case MINUS, SUBTRACT -> timeline.setTime(time.zoomed(share, KEY_ZOOM));
            case PAGE_UP -> setFrequency.accept(plot.get().up().zoomed(0.5, 1 / KEY_ZOOM));
            case PAGE_DOWN -> setFrequency.accept(plot.get().up().zoomed(0.5, KEY_ZOOM));
            default -> {
                return false;
            }
        }
        return true;
    }
}
