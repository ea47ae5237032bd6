package dev.interbin.desktop.meter;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.meter.Calibration;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;

/**
 * Keeps the calibration that all views use in step with the selection. An input's calibration is stored for each channel. Files and the
 * generator share one that is not stored, because a file does not say which microphone recorded it, and a stored value
 * could later be wrong without anyone noticing.
 */
final class Calibrations {
    private final Map<String, Calibration> stored;
    private final SelectionState selection;
    private final ObjectProperty<Calibration> current;
    private Calibration ofFiles = Calibration.NONE;

    Calibrations(MeterSettings settings, SelectionState selection, ObjectProperty<Calibration> current) {
        this.current = current;
        this.stored = settings.calibrations;
        this.selection = selection;
        Ui.onChange(this::update, selection.observe(UiSelection::whole));
    }

    /** Returns the input's name and channel, if the sound comes from an input. */
    Optional<String> input() {
        return selection
                .get()
                .filter(now -> now.source().kind() == Source.Kind.MICROPHONE)
                .map(now -> now.recording().name() + " / " + now.channel());
    }

    private void update() {
        current.set(
                input().map(name -> stored.getOrDefault(name, Calibration.NONE)).orElse(ofFiles));
    }

    public ReadOnlyObjectProperty<Calibration> current() {
        return current;
    }

    void set(Calibration value) {
        input().ifPresentOrElse(
                        name -> stored.compute(
                                name, (key, old) -> value.unit() == Calibration.Unit.DBFS ? null : value),
                        () -> ofFiles = value);
        update();
    }
}
