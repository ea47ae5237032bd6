package dev.interbin.desktop.controls;

import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/**
 * A plot with the gestures that all plots share. The wheel, a pinch and the keys zoom; a drag and the arrows pan; a
 * double click and Home show everything. A subclass supplies the figure and its axes, and overrides what differs.
 */
public abstract class PlotPane extends StackPane {
    /** One press of a key shrinks the view by this factor. */
    protected static final double KEY_ZOOM = 0.6;

    /** One press of a key moves the view by this fraction of its size. */
    private static final double KEY_PAN = 0.15;

    private static final double ZOOM_PER_PIXEL = 0.006;
    private static final double MIN_RECTANGLE_PIXELS = 8;

    /** A drag on a flatter plot than this would pan too fast. */
    private static final double MIN_DRAG_HEIGHT = 100;

    protected final PlotCanvas canvas = new PlotCanvas(() -> figure().map(Figure.class::cast));
    private final ReadOnlyStringWrapper readout = new ReadOnlyStringWrapper("");
    private final Region rubberBand = Ui.overlay("band");
    private Optional<MouseEvent> mouse = Optional.empty();
    private Consumer<MouseEvent> drag = event -> {};
    private double gestureY;

    /** The name and the help are for screen readers. */
    protected PlotPane(String name, String help) {
        Ui.identify(this, name, help);
        getStyleClass().add("plot");
        setFocusTraversable(true);
        setMinSize(0, 0);
        Region focusRing = Ui.overlay("focus-ring");
        focusRing.setManaged(true);
        rubberBand.setVisible(false);
        getChildren().addAll(canvas, focusRing, rubberBand);
        addEventFilter(ScrollEvent.ANY, event -> gestureY = event.getY());
        addEventFilter(MouseEvent.ANY, event -> {
            if (event.getEventType() != MouseEvent.MOUSE_DRAGGED && event.getEventType() != MouseEvent.MOUSE_RELEASED) {
                gestureY = event.getEventType() == MouseEvent.MOUSE_EXITED ? 0 : event.getY();
            }
        });
        addEventHandler(MouseEvent.ANY, event -> {
            mouse = Optional.of(event).filter(at -> at.getEventType() != MouseEvent.MOUSE_EXITED);
            updateReadout();
        });
        setOnMousePressed(event -> {
            if (isFocusTraversable()) {
                requestFocus();
            }
            drag = grid().map(grid -> startDrag(grid, event)).orElse(step -> {});
        });
        setOnMouseDragged(event -> drag.accept(event));
        setOnMouseReleased(event -> drag.accept(event));
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                grid().ifPresentOrElse(grid -> doubleClick(grid, event), this::showEverything);
            } else if (event.isStillSincePress()) {
                grid().ifPresent(grid -> click(grid, event));
            }
        });
        setOnScroll(event -> grid().ifPresent(grid -> scroll(grid, event)));
        setOnZoom(event -> grid().ifPresent(grid ->
                setXAxis(grid.xAxis().zoomed(grid.fractionX(event.getX()), 1 / event.getZoomFactor()))));
        setOnKeyPressed(event -> {
            if (!event.isShortcutDown() && !event.isAltDown() && key(event)) {
                event.consume();
            }
        });
    }

    /** Returns the figure as it is now, if there is one. */
    public abstract Optional<? extends Figure> figure();

    /** Returns the area and axes that gestures act on, if there are any. */
    protected abstract Optional<Grid> grid();

    protected abstract void setXAxis(Axis wanted);

    protected abstract void setYAxis(Axis wanted);

    /** Returns the height at which the mouse is or began its drag, for choosing among stacked plots. It is 0 while the mouse is elsewhere. */
    protected final double gestureY() {
        return gestureY;
    }

    /** Undoes zooming and panning. */
    public abstract void showEverything();

    /** Returns the status line's text for a mouse position within the grid's width. */
    protected String describe(Grid grid, double x, double y) {
        return "";
    }

    protected void doubleClick(Grid grid, MouseEvent event) {
        showEverything();
    }

    /** Handles a single click. */
    protected void click(Grid grid, MouseEvent event) {}

    /** Returns the handler of a drag, which gets each move and then the release. By default a drag pans, and with Shift it zooms to a rectangle. */
    protected Consumer<MouseEvent> startDrag(Grid grid, MouseEvent start) {
        if (startsSelecting(start)) {
            return dragRectangle(start, box(), rectangle -> zoomTo(grid, rectangle));
        }
        return event -> {
            if (!event.isStillSincePress()) {
                setXAxis(grid.xAxis()
                        .panned((start.getX() - event.getX()) / grid.box().width()));
                if (start.getY() <= grid.box().bottom()) {
                    setYAxis(grid.yAxis()
                            .panned((event.getY() - start.getY())
                                    / Math.max(MIN_DRAG_HEIGHT, grid.box().height())));
                }
            }
        };
    }

    /** A flat rectangle, or one below the plot, zooms only the horizontal axis. */
    private void zoomTo(Grid grid, Box rectangle) {
        if (rectangle.width() > MIN_RECTANGLE_PIXELS) {
            setXAxis(grid.xAxis().part(grid.fractionX(rectangle.x()), grid.fractionX(rectangle.right())));
            if (rectangle.height() > 2 * MIN_RECTANGLE_PIXELS
                    && rectangle.y() < grid.box().bottom()) {
                setYAxis(grid.yAxis()
                        .part(grid.fractionY(rectangle.y()), Math.max(0, grid.fractionY(rectangle.bottom()))));
            }
        }
    }

    /** Tells whether a press starts a drag that selects: one with Shift or with the right button. */
    protected static boolean startsSelecting(MouseEvent press) {
        return press.isShiftDown() || press.isSecondaryButtonDown();
    }

    /** Returns the handler of a drag that draws a rectangle within limits, and passes it on when released. */
    protected final Consumer<MouseEvent> dragRectangle(MouseEvent start, Box limits, Consumer<Box> done) {
        return event -> {
            double left = Math.max(limits.x(), Math.min(start.getX(), event.getX()));
            double top = Math.max(limits.y(), Math.min(start.getY(), event.getY()));
            Box box = new Box(
                    left,
                    top,
                    Math.max(0, Math.min(limits.right(), Math.max(start.getX(), event.getX())) - left),
                    Math.max(0, Math.min(limits.bottom(), Math.max(start.getY(), event.getY())) - top));
            boolean released = event.getEventType() == MouseEvent.MOUSE_RELEASED;
            rubberBand.resizeRelocate(box.x(), box.y(), box.width(), box.height());
            rubberBand.setVisible(!released);
            if (released && !event.isStillSincePress()) {
                done.accept(box);
            }
        };
    }

    /** With Shift, or left of the plot, the wheel zooms the vertical axis. Some systems report Shift+wheel as sideways. */
    private void scroll(Grid grid, ScrollEvent event) {
        double factor = Math.exp(-ZOOM_PER_PIXEL * (event.getDeltaY() + (event.isShiftDown() ? event.getDeltaX() : 0)));
        if (!event.isShiftDown() && event.getX() >= grid.box().x()) {
            setXAxis(grid.xAxis()
                    .zoomed(grid.fractionX(event.getX()), factor)
                    .panned(-event.getDeltaX() / grid.box().width()));
        } else if (grid.box().height() > 0) {
            setYAxis(grid.yAxis().zoomed(Math.max(0, Math.min(1, grid.fractionY(event.getY()))), factor));
        }
    }

    /** Returns the horizontal value that stays in place when the keys zoom. If it is out of view, the middle does. */
    protected double zoomAnchor() {
        return Double.NaN;
    }

    /** Handles a key that was pressed without Ctrl or Alt, and tells whether it is one of this plot's. */
    public boolean key(KeyEvent event) {
        Grid grid = grid().orElse(null);
        if (grid == null) {
            return false;
        }
        double anchor = grid.xAxis().contains(zoomAnchor()) ? grid.xAxis().fraction(zoomAnchor()) : 0.5;
        switch (event.getCode()) {
            case LEFT -> setXAxis(grid.xAxis().panned(-KEY_PAN));
            case RIGHT -> setXAxis(grid.xAxis().panned(KEY_PAN));
            case UP -> setYAxis(grid.yAxis().panned(KEY_PAN));
            case DOWN -> setYAxis(grid.yAxis().panned(-KEY_PAN));
            case PLUS, ADD, EQUALS -> setXAxis(grid.xAxis().zoomed(anchor, KEY_ZOOM));
            case MINUS, SUBTRACT -> setXAxis(grid.xAxis().zoomed(anchor, 1 / KEY_ZOOM));
            case PAGE_UP -> setYAxis(grid.yAxis().zoomed(0.5, KEY_ZOOM));
            case PAGE_DOWN -> setYAxis(grid.yAxis().zoomed(0.5, 1 / KEY_ZOOM));
            case HOME -> showEverything();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Describes what is under the mouse again. Call it when the plot changes under a mouse that stands still. */
    protected final void updateReadout() {
        readout.set(mouse.flatMap(at -> grid().filter(
                                grid -> at.getX() >= grid.box().x()
                                        && at.getX() <= grid.box().right())
                        .map(grid -> Ui.withoutEmptyFields(describe(grid, at.getX(), at.getY()))))
                .orElse(""));
    }

    public final Box box() {
        return canvas.box();
    }

    /** Holds the description of what is under the mouse. */
    public final ReadOnlyStringProperty readout() {
        return readout.getReadOnlyProperty();
    }
}
