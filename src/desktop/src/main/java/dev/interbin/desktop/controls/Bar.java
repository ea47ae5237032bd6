package dev.interbin.desktop.controls;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/**
 * A row of controls that gives way when it is too narrow for them, as in a small window or a wordy language: first the
 * captions go, and then the words on buttons that have an icon. Tooltips still name both.
 */
public class Bar extends HBox {
    private static final String GAVE_WAY = "gave-way";

    private double settledWidth;
    private double settledWish;

    @Override
    protected void layoutChildren() {
        if (getWidth() != settledWidth || computePrefWidth(-1) != settledWish) {
            List<Labeled> spare = spare();
            spare.stream()
                    .filter(each -> each.getProperties().containsKey(GAVE_WAY))
                    .forEach(each -> giveWay(each, false));
            for (Iterator<Labeled> next = spare.iterator(); next.hasNext() && computePrefWidth(-1) > getWidth(); ) {
                giveWay(next.next(), true);
            }
            settledWidth = getWidth();
            settledWish = computePrefWidth(-1);
        }
        super.layoutChildren();
    }

    /** It takes whatever width it is given, so that it can tell when that is too little. */
    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    private List<Labeled> spare() {
        List<Node> all = getChildren().stream()
                .flatMap(child -> child instanceof HBox row ? row.getChildren().stream() : Stream.of(child))
                .toList();
        return Stream.concat(
                        all.stream()
                                .filter(node -> node instanceof Label label
                                        && label.getLabelFor() != null
                                        && !(label.getLabelFor() instanceof TextField)),
                        all.stream()
                                .filter(node -> node instanceof Button button
                                        && button.getGraphic() != null
                                        && (button.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY
                                                || button.getProperties().containsKey(GAVE_WAY))))
                .map(Labeled.class::cast)
                .toList();
    }

    private static void giveWay(Labeled control, boolean gives) {
        control.getProperties().compute(GAVE_WAY, (key, old) -> gives ? key : null);
        if (control instanceof Button) {
            control.setContentDisplay(gives ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
        } else {
            Ui.setShown(control, !gives);
        }
    }
}
