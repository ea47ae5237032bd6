package dev.interbin.desktop.controls;

import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Rows of a caption, a number field and a unit, for a dialog. */
public final class NumberForm extends GridPane {
    private final Label error = Ui.paragraph("", "danger");
    private final Consumer<Throwable> refused;

    /** Shows invalid entries in its own {@link #withErrorLine error line}. */
    public NumberForm() {
        super(10, 6);
        this.refused = refusal -> error.setText(refusal.getMessage());
    }

    /** Passes invalid entries on. */
    public NumberForm(Consumer<Throwable> refused) {
        super(10, 6);
        this.refused = refused;
    }

    /** Adds a row, and returns its field. */
    public NumberField number(String name, String unit, String tip, Property<Double> value) {
        NumberField field = new NumberField(name, tip, 96, value, refused);
        GridPane.setFillWidth(field, false);
        addRow(getRowCount(), Ui.caption(name, field), field, Ui.label(unit, "muted"));
        Ui.onChange(() -> error.setText(""), value);
        return field;
    }

    /** Returns the form above a line for its errors. */
    public Node withErrorLine() {
        error.setPrefWidth(300);
        error.setMinHeight(32);
        return new VBox(6, this, error);
    }
}
