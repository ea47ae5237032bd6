package dev.interbin.desktop.view;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.plot.Figure;
import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The controls of one way to look at the sound. The window lays them out, and routes its keys and commands to them. */
public interface View {
    /**
     * A view's nodes.
     *
     * @param bar its own controls, in a row under the timeline
     * @param main its main area, which is or contains the plot
     * @param plot has the keyboard focus by default
     * @param panel what stands beside the main area and can be folded away; it is or contains the table
     * @param table what Copy copies from
     * @param export opens the export dialog
     */
    record Parts(Node bar, Node main, PlotPane plot, Node panel, NumberTable<?> table, Runnable export) {}

    Parts parts();

    /** Returns the figure for a saved picture. */
    default Optional<? extends Figure> picture() {
        return parts().plot().figure();
    }

    default double pictureHeight() {
        return parts().plot().box().height();
    }

    /** Holds the time span that its figures cover, in a view that chooses one itself. The timeline marks it. */
    default Optional<ObservableValue<Optional<Span>>> analysedSpan() {
        return Optional.empty();
    }

    /** Holds the progress to show in the status line, which is 1 when there is none. */
    default ObservableValue<Number> progress() {
        return new SimpleDoubleProperty(1);
    }

    /** Returns the times of the note at the cursor, in a view that knows notes. */
    default Optional<Span> noteAtCursor() {
        return Optional.empty();
    }
}
