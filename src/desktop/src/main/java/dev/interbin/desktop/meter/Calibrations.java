package dev.interbin.desktop.meter;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.meter.Calibration;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The calibration of the sound at hand. That of an input's channel is stored. Files and the generator share one, which lasts
 * until the window closes: nothing tells which microphone a file came from, so it could be wrong unnoticed on another day.
 */
public final class Calibrations {
    private final Map<String, Calibration> stored;
    private final Sources sources;
    private final Session session;
    private final ReadOnlyObjectWrapper<Calibration> current = new ReadOnlyObjectWrapper<>(Calibration.NONE);
    private Calibration ofFiles = Calibration.NONE;

    public Calibrations(Settings settings, Sources sources, Session session) {
        this.stored = settings.meter.calibrations;
        this.sources = sources;
        this.session = session;
        Ui.watch(this::look, sources.current(), session.channel);
    }

    /** Returns the input's name and channel, if the sound comes from one. */
    Optional<String> input() {
        return sources.current()
                .get()
                .filter(source -> source.kind() == Source.Kind.MICROPHONE)
                .map(source -> source.recording().name() + " / " + session.channel.get());
    }

    private void look() {
        current.set(
                input().map(name -> stored.getOrDefault(name, Calibration.NONE)).orElse(ofFiles));
    }

    public ReadOnlyObjectProperty<Calibration> current() {
        return current.getReadOnlyProperty();
    }

    void set(Calibration value) {
        input().ifPresentOrElse(
                        name -> stored.compute(
                                name, (key, old) -> value.unit() == Calibration.Unit.DBFS ? null : value),
                        () -> ofFiles = value);
        look();
    }
}
