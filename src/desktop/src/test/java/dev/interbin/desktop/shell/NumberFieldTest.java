package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.controls.NumberField;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which failures a number field shows as the user's mistake. */
class NumberFieldTest extends WorkbenchFixture {
    private final List<Throwable> refused = new ArrayList<>();

    private boolean enter(String text, RuntimeException thrownBySetter) {
        NumberField field = new NumberField(
                "Level",
                "Level",
                80,
                new DerivedProperty<>(() -> 1.0, value -> {
                    throw thrownBySetter;
                }),
                refused::add);
        field.setText(text);
        return field.commit();
    }

    @Test
    void aTypoAndARefusedValueAreTheUsers() {
        InvalidEntry refusal = new InvalidEntry("too loud");
        assertThat(ask(() -> enter("2x", refusal) || enter("2", refusal))).isFalse();
        assertThat(refused)
                .extracting(Throwable::getMessage)
                .containsExactly("Level: '2x' is not a number", "too loud");
    }

    @Test
    void anyOtherExceptionIsADefect() {
        for (RuntimeException defect : List.of(new IllegalArgumentException(), new NumberFormatException())) {
            interact(() -> assertThatThrownBy(() -> enter("2", defect)).isSameAs(defect));
        }
        assertThat(refused).isEmpty();
    }
}
