package dev.interbin.desktop.controls;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * A writable property that is computed from other state, such as one field of an immutable settings object. It lets a
 * control, or the settings file, treat that field like any other property.
 *
 * @param <V> its value
 */
public final class DerivedProperty<V> extends SimpleObjectProperty<V> {
    private final Supplier<V> getter;
    private final Consumer<V> setter;

    /** The value is read again whenever one of the sources changes. */
    public DerivedProperty(Supplier<V> getter, Consumer<V> setter, Observable... sources) {
        super(getter.get());
        this.getter = getter;
        this.setter = setter;
        for (Observable source : sources) {
            source.addListener(changed -> {
                if (changed instanceof ObservableValue<?> lazy) {
                    // A lazy value reports its next change only after it has been read.
                    lazy.getValue();
                }
                super.set(getter.get());
            });
        }
    }

    /** Returns one field of an immutable value, given its accessor and the method that makes a changed copy. */
    public static <T, V> ObjectProperty<V> field(Property<T> whole, Function<T, V> get, BiFunction<T, V, T> with) {
        return new DerivedProperty<>(
                () -> get.apply(whole.getValue()), value -> whole.setValue(with.apply(whole.getValue(), value)), whole);
    }

    /** Passes a new value to the setter, which may refuse it by throwing. */
    @Override
    public void set(V value) {
        if (!value.equals(getter.get())) {
            setter.accept(value);
        }
    }
}
