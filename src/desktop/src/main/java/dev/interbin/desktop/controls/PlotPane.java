package dev.interbin.desktop.controls;

import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/** What the plot of every view has: a figure that takes the focus and the keys, and a readout of what the mouse is over. */
public abstract class PlotPane extends StackPane {
    protected final FigureView view = new FigureView(() -> figure().map(Figure.class::cast));
    protected final ReadOnlyStringWrapper readout = new ReadOnlyStringWrapper("");

    /** Returns the figure as it is now, if there is one. */
    public abstract Optional<? extends Figure> figure();

    /** Acts on a key that was pressed without Ctrl or Alt, and tells whether it is one of this plot's. */
    protected abstract boolean key(KeyEvent event);

    /** Gives it a name, its help and the common look, with some nodes over the figure. */
    protected final void prepare(String name, String help, Node... overlays) {
        Ui.identify(this, name, help);
        getStyleClass().add("plot");
        setFocusTraversable(true);
        setMinSize(0, 0);
        getChildren().addAll(view, Ui.focusRing());
        getChildren().addAll(overlays);
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        setOnKeyPressed(event -> {
            if (!event.isShortcutDown() && !event.isAltDown() && key(event)) {
                event.consume();
            }
        });
    }

    /** Reports each step of a drag, as the event before it and its own. */
    protected final void onDragStep(BiConsumer<MouseEvent, MouseEvent> step) {
        setOnMousePressed(start -> {
            MouseEvent[] last = {start};
            setOnMouseDragged(event -> {
                if (!event.isStillSincePress()) {
                    step.accept(last[0], event);
                    last[0] = event;
                }
            });
        });
    }

    public final Box box() {
        return view.box();
    }

    public final ReadOnlyStringProperty readout() {
        return readout.getReadOnlyProperty();
    }
}
