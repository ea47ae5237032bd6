package dev.interbin.desktop.controls;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/**
 * A row of controls that adapts when it is too narrow, as in a small window or a wordy language. It first hides the
 * captions, then the text of buttons that have an icon, and last its {@link #optional} controls. The tooltips remain.
 */
public class Bar extends HBox {
    private static final String COLLAPSED = "collapsed";

    private static final String OPTIONAL = "optional";

    private double laidOutWidth;
    private double laidOutPrefWidth;

    public Bar(String styleClass, Node... children) {
        super(children);
        getStyleClass().add(styleClass);
    }

    /** Marks a hint, or a control that the window also offers elsewhere, so that a narrow bar may hide it. */
    public static Node optional(Node control) {
        control.getProperties().put(OPTIONAL, true);
        return control;
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() != laidOutWidth || computePrefWidth(-1) != laidOutPrefWidth) {
            List<Node> collapsible = collapsible();
            collapsible.stream()
                    .filter(each -> each.getProperties().containsKey(COLLAPSED))
                    .forEach(each -> setCollapsed(each, false));
            for (Iterator<Node> next = collapsible.iterator(); next.hasNext() && computePrefWidth(-1) > getWidth(); ) {
                setCollapsed(next.next(), true);
            }
            laidOutWidth = getWidth();
            laidOutPrefWidth = computePrefWidth(-1);
        }
        super.layoutChildren();
    }

    /** Has no minimum, so that the parent gives it the real width even when that is too small. */
    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    private List<Node> collapsible() {
        List<Node> all = getChildren().stream()
                .flatMap(child -> child instanceof HBox row ? row.getChildren().stream() : Stream.of(child))
                .toList();
        return Stream.of(
                        all.stream()
                                .filter(node -> node instanceof Label label
                                        && label.getLabelFor() != null
                                        && !(label.getLabelFor() instanceof TextField)),
                        all.stream()
                                .filter(node -> node instanceof Button button
                                        && button.getGraphic() != null
                                        && (button.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY
                                                || button.getProperties().containsKey(COLLAPSED))),
                        all.stream().filter(node -> node.getProperties().containsKey(OPTIONAL)))
                .flatMap(Function.identity())
                .toList();
    }

    private static void setCollapsed(Node control, boolean collapsed) {
        control.getProperties().compute(COLLAPSED, (key, old) -> collapsed ? key : null);
        if (control instanceof Button button) {
            button.setContentDisplay(collapsed ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
        } else {
            Ui.setShown(control, !collapsed);
        }
    }
}
