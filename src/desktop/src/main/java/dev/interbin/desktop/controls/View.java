package dev.interbin.desktop.controls;

import dev.interbin.analysis.Span;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** One way to look at the sound. All views share the source, the timeline and the settings. */
public interface View {

    /** Returns its own controls, which stand in a row under the timeline. */
    Node bar();

    Node plots();

    /** Returns what stands beside the plots, and can be folded away. */
    Node panel();

    /** Holds the least width at which nothing in the panel is cut. */
    ObservableValue<Number> minPanelWidth();

    /** Returns the node that takes the keys when no control does. */
    Node keyTarget();

    /** Tells whether a node of this view leaves Space and the arrows to the window. */
    boolean passesKeysOn(Node node);

    /** Holds what lies under the mouse. */
    ObservableValue<String> readout();

    /** Returns its plots as they are on the screen, if there are any. */
    Optional<Figure> figure();

    /** Tells whether those are of the chosen frame alone, with its peaks. */
    boolean showsOneFrame();

    /** Holds the stretch that its figures are of, in a view that chooses one itself. The timeline marks it instead of the frame. */
    default Optional<ObservableValue<Optional<Span>>> analysedSpan() {
        return Optional.empty();
    }

    /** Returns the size of its plots on the screen. */
    Box box();

    void showEverything();

    /** Copies its figures to the clipboard. */
    void copy();

    /** Offers to export what it shows. */
    void export();
}
