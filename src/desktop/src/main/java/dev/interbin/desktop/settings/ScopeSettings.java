package dev.interbin.desktop.settings;

import dev.interbin.engine.Method;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the user has chosen for the Scope. */
public final class ScopeSettings {
    /** What it draws. */
    public enum Picture {
        WAVE,
        FLOWER,
        SPIRAL,
        TAPE
    }

    public final ObjectProperty<Picture> picture = new SimpleObjectProperty<>(Picture.WAVE);

    /** Whose peaks it uses, as long as that method is on. */
    public final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.FIT);

    /** Whether the wave is shown under the analysis window. */
    public final BooleanProperty windowed = new SimpleBooleanProperty();
}
