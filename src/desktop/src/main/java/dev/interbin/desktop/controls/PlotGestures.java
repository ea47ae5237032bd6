package dev.interbin.desktop.controls;

import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** The gestures that zoom and pan every plot in the same way: the wheel, a pinch, a drag and the keys. */
public final class PlotGestures {
    /** One press of a key shrinks the view by this factor. */
    public static final double KEY_ZOOM = 0.6;

    /** One press of a key moves the view by this fraction of its size. */
    public static final double KEY_PAN = 0.15;

    private static final double ZOOM_PER_PIXEL = 0.006;

    /** A drag on a flatter plot than this would pan too fast. */
    private static final double MIN_DRAG_HEIGHT = 100;

    private final Supplier<Optional<Grid>> plot;
    private final Consumer<Axis> setAcross;
    private final Consumer<Axis> setUp;

    /** Takes the plot as it is on the screen, if there is one, and what sets its horizontal and its vertical axis. */
    public PlotGestures(Supplier<Optional<Grid>> plot, Consumer<Axis> setAcross, Consumer<Axis> setUp) {
        this.plot = plot;
        this.setAcross = setAcross;
        this.setUp = setUp;
    }

    /** Returns how much a turn of the wheel shrinks the view. With Shift, some systems report it as sideways. */
    public static double zoomFactor(ScrollEvent event) {
        return Math.exp(-ZOOM_PER_PIXEL * (event.getDeltaY() + (event.isShiftDown() ? event.getDeltaX() : 0)));
    }

    /** Lets a pinch or the wheel zoom about the mouse. With Shift, or left of the plot, the wheel zooms the vertical axis. */
    public void zoomOn(Node node) {
        node.setOnScroll(event -> plot.get().ifPresent(grid -> scroll(grid, event)));
        node.setOnZoom(event -> plot.get()
                .ifPresent(grid -> setAcross.accept(
                        grid.xAxis().zoomed(grid.fractionX(event.getX()), 1 / event.getZoomFactor()))));
    }

    private void scroll(Grid grid, ScrollEvent event) {
        if (!event.isShiftDown() && event.getX() >= grid.box().x()) {
            setAcross.accept(grid.xAxis()
                    .zoomed(grid.fractionX(event.getX()), zoomFactor(event))
                    .panned(-event.getDeltaX() / grid.box().width()));
        } else if (grid.box().height() > 0) {
            setUp.accept(grid.yAxis()
                    .zoomed(Math.max(0, Math.min(1, grid.fractionY(event.getY()))), zoomFactor(event)));
        }
    }

    /** Pans by the distance between two events, from the grid as it was at the first. */
    public void drag(Grid grid, MouseEvent from, MouseEvent to) {
        setAcross.accept(
                grid.xAxis().panned((from.getX() - to.getX()) / grid.box().width()));
        setUp.accept(grid.yAxis()
                .panned((to.getY() - from.getY())
                        / Math.max(MIN_DRAG_HEIGHT, grid.box().height())));
    }

    /**
     * Pans on an arrow, zooms across on plus or minus, and zooms the vertical axis on Page Up or Page Down. Tells whether
     * the key was one of those.
     *
     * @param key the key
     * @param anchor the horizontal value that keeps its place if it is in view; otherwise the middle does
     */
    public boolean key(KeyCode key, double anchor) {
        Grid grid = plot.get().orElse(null);
        if (grid == null) {
            return false;
        }
        double fraction = grid.xAxis().contains(anchor) ? grid.xAxis().fraction(anchor) : 0.5;
        switch (key) {
            case LEFT -> setAcross.accept(grid.xAxis().panned(-KEY_PAN));
            case RIGHT -> setAcross.accept(grid.xAxis().panned(KEY_PAN));
            case UP -> setUp.accept(grid.yAxis().panned(KEY_PAN));
            case DOWN -> setUp.accept(grid.yAxis().panned(-KEY_PAN));
            case PLUS, ADD, EQUALS -> setAcross.accept(grid.xAxis().zoomed(fraction, KEY_ZOOM));
            case MINUS, SUBTRACT -> setAcross.accept(grid.xAxis().zoomed(fraction, 1 / KEY_ZOOM));
            case PAGE_UP -> setUp.accept(grid.yAxis().zoomed(0.5, KEY_ZOOM));
            case PAGE_DOWN -> setUp.accept(grid.yAxis().zoomed(0.5, 1 / KEY_ZOOM));
            default -> {
                return false;
            }
        }
        return true;
    }
}
