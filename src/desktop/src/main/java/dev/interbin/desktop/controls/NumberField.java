package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import dev.interbin.plot.Digits;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field for one number, with either decimal mark. A refused entry is explained, and the old value comes back. */
public final class NumberField extends TextField {
    private final Consumer<Throwable> refused;
    private final DoubleConsumer set;
    private String shown = "";
    private Optional<Runnable> emptied = Optional.empty();

    public NumberField(String name, String tip, double width, Consumer<Throwable> refused, DoubleConsumer set) {
        this.refused = refused;
        this.set = set;
        Ui.named(this, name, tip);
        setPrefWidth(width);
        setAlignment(Pos.CENTER_RIGHT);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                commit();
            }
        });
        focusedProperty().addListener((property, before, now) -> commit());
    }

    /** Refuses a value outside a range, in words that name the quantity. */
    public static double within(double value, double least, double most, String quantity) {
        if (!(value >= least && value <= most)) {
            throw new InvalidEntry(
                    tr("{0} must be from {1} to {2}", tr(quantity), Digits.plain(least), Digits.plain(most)));
        }
        return value;
    }

    /** Lets the field be left empty, and says what that does. */
    public void whenEmptied(Runnable action) {
        emptied = Optional.of(action);
    }

    /** Shows a value, unless the user is in the middle of typing another. */
    public void show(double value) {
        boolean typing = isFocused() && !getText().equals(shown);
        shown = Double.isFinite(value) ? Digits.plain(value) : "";
        if (!typing && !getText().equals(shown)) {
            setText(shown);
        }
    }

    /** Takes what was typed, and tells whether that was acceptable. */
    public boolean commit() {
        String typed = getText();
        if (typed.equals(shown)) {
            return true;
        }
        setText(shown);
        if (typed.isBlank() && emptied.isPresent()) {
            emptied.get().run();
            return true;
        }
        try {
            set.accept(new BigDecimal(typed.strip().replace(',', '.').replace('−', '-')).doubleValue());
            return true;
        } catch (NumberFormatException e) {
            refused.accept(new InvalidEntry(tr("{0}: '{1}' is not a number", getAccessibleText(), typed)));
        } catch (IllegalArgumentException e) {
            // The settings refuse a value in this way.
            refused.accept(new InvalidEntry(String.valueOf(e.getMessage())));
        }
        return false;
    }
}
