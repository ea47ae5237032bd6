package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import dev.interbin.plot.Digits;
import java.math.BigDecimal;
import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text field for one number, with either decimal mark. An invalid entry is reported, and the old value comes back. */
public final class NumberField extends TextField {
    private final Property<Double> value;
    private final Consumer<Throwable> refused;
    private double min = Double.NEGATIVE_INFINITY;
    private double max = Double.POSITIVE_INFINITY;
    private boolean mayBeEmpty;
    private boolean mustBeWhole;
    private String shown = "";

    /** A value that is not finite shows as an empty field. */
    public NumberField(String name, String tip, double width, Property<Double> value, Consumer<Throwable> refused) {
        this.value = value;
        this.refused = refused;
        Ui.named(this, name, tip);
        setPrefWidth(width);
        setAlignment(Pos.CENTER_RIGHT);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Enter on an invalid entry must not also press a dialog's default button.
            if (event.getCode() == KeyCode.ENTER && !commit()) {
                event.consume();
            }
        });
        addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().equals(" ")) {
                event.consume();
            }
        });
        Ui.onChange(this::commit, focusedProperty());
        Ui.nowAndOnChange(this::show, value);
    }

    /** Sets the range of valid entries, and returns this field. */
    public NumberField limit(double lowest, double highest) {
        min = lowest;
        max = highest;
        return this;
    }

    /** Lets an empty entry set the value to NaN, and returns this field. */
    public NumberField allowEmpty() {
        mayBeEmpty = true;
        return this;
    }

    /** Shows the value, unless the user is in the middle of typing another. */
    private void show() {
        boolean typing = isFocused() && !getText().equals(shown);
        shown = Double.isFinite(value.getValue()) ? Digits.plain(value.getValue()) : "";
        if (!typing && !getText().equals(shown)) {
            setText(shown);
        }
    }

    /**
     * Applies what was typed, and tells whether it was valid. The property may refuse a value with an
     * {@link InvalidEntry}. Any other exception is a defect, and is not caught.
     */
    public boolean commit() {
        String typed = getText();
        if (typed.equals(shown)) {
            return true;
        }
        setText(shown);
        try {
            value.setValue(typed.isBlank() && mayBeEmpty ? Double.NaN : parse(typed));
            return true;
        } catch (InvalidEntry e) {
            refused.accept(e);
            return false;
        }
    }

    private double parse(String typed) {
        double number;
        try {
            number = new BigDecimal(typed.strip().replace(',', '.').replace('−', '-')).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidEntry(tr("{0}: '{1}' is not a number", getAccessibleText(), typed));
        }
        if (!(number >= min && number <= max)) {
            throw new InvalidEntry(
                    tr("{0} must be from {1} to {2}", getAccessibleText(), Digits.plain(min), Digits.plain(max)));
        }
        if (mustBeWhole && number != Math.rint(number)) {
            throw new InvalidEntry(tr("{0} must be a whole number", getAccessibleText()));
        }
        return number;
    }

    /** Refuses fractions, and returns this field. */
    public NumberField wholeNumbers() {
        mustBeWhole = true;
        return this;
    }
}
