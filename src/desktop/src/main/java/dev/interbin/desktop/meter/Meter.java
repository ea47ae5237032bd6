package dev.interbin.desktop.meter;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.analysis.meter.LiveMeter;
import dev.interbin.analysis.meter.MeterJob;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.device.Capture;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.MeterSettings;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Measures the range, the file or the live sound. It works only while its view is on show. */
public final class Meter implements AutoCloseable {
    /** Live figures are renewed no faster than they can be read. */
    private static final long RENEWAL_NANOS = 200_000_000;

    final BooleanProperty active = new SimpleBooleanProperty();
    /** About where the test tone is, if the user has chosen it. It holds for one source. */
    final ObjectProperty<OptionalDouble> toneHz = new SimpleObjectProperty<>(OptionalDouble.empty());

    private final MeterSettings settings;
    private final Sources sources;
    private final Session session;
    private final BackgroundTask worker;
    private final ReadOnlyObjectWrapper<Optional<MeterReading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper obstacle = new ReadOnlyStringWrapper("");
    private Optional<LiveMeter> live = Optional.empty();
    private boolean stale = true;
    private long renewed = System.nanoTime();

    public Meter(Settings settings, Sources sources, Session session, Messages messages) {
        this.settings = settings.meter;
        this.sources = sources;
        this.session = session;
        this.worker = new BackgroundTask("meter", messages);
        sources.current().addListener((property, before, now) -> toneHz.set(OptionalDouble.empty()));
        for (ObservableValue<?> cause : List.of(
                sources.current(),
                toneHz,
                session.channel,
                session.range,
                settings.meter.band,
                settings.meter.weighting)) {
            cause.addListener((property, before, now) -> restart());
        }
        settings.meter.perOctave.addListener((property, before, now) -> {
            if (now > Math.max(Averages.MIN_PER_OCTAVE, before)) {
                restart();
            }
        });
        // When live sound freezes, the figures stay as they were.
        sources.live().addListener((property, before, now) -> {
            live = Optional.empty();
            if (now.isPresent() || reading.get().isEmpty()) {
                restart();
            }
        });
        active.addListener((property, before, now) -> {
            if (stale || live.isPresent() || reading.get().isEmpty()) {
                restart();
            }
        });
        session.seconds().addListener((property, before, now) -> follow());
    }

    /** Forgets what was averaged, and measures afresh. */
    void restart() {
        worker.cancel();
        live = Optional.empty();
        stale = !active.get();
        obstacle.set("");
        reading.set(Optional.empty());
        Recording recording = sources.current().get().map(Source::recording).orElse(null);
        // A new source may have fewer channels, and then the choice is about to change too.
        if (stale || recording == null || session.channel.get().number() > recording.channels()) {
            return;
        }
        MeterJob job = new MeterJob(
                band(),
                settings.weighting.get(),
                toneHz.get(),
                session.channel.get(),
                session.range.get().orElse(Span.WHOLE));
        int perOctave = settings.perOctave.get();
        if (recording instanceof Capture capture && capture.isRunning()) {
            worker.submit(
                    listener -> new LiveMeter(recording, job, perOctave), made -> live = Optional.of(made), this::fail);
        } else {
            worker.submit(
                    (ProgressListener listener, Consumer<MeterReading> soFar) -> {
                        try (AudioFiles.Handle hold = AudioFiles.handleTo(recording)) {
                            Recording sound = hold.recording();
                            MeterReading mix = MeterReading.of(sound, job, perOctave, listener);
                            soFar.accept(mix);
                            return mix.withChannels(sound, listener);
                        }
                    },
                    mix -> reading.set(Optional.of(mix)),
                    result -> reading.set(Optional.of(result)),
                    this::fail);
        }
    }

    /** Returns the band that is chosen, or else the one that suits the sound. */
    FrequencyBand band() {
        return settings.band
                .get()
                .or(() -> sources.current()
                        .get()
                        .map(source -> MeterJob.defaultBand(source.recording().sampleRateHz())))
                .orElse(FrequencyBand.AUDIO);
    }

    private void follow() {
        if (System.nanoTime() - renewed >= RENEWAL_NANOS && sources.live().get().isPresent()) {
            renewed = System.nanoTime();
            live.ifPresent(growing -> worker.submit(listener -> growing.update(), reading::set, this::fail));
        }
    }

    private void fail(Throwable failure) {
        obstacle.set(Messages.describe(failure));
    }

    public ReadOnlyObjectProperty<Optional<MeterReading>> reading() {
        return reading.getReadOnlyProperty();
    }

    /** Holds why there is no reading, if something went wrong. */
    ReadOnlyStringProperty obstacle() {
        return obstacle.getReadOnlyProperty();
    }

    ReadOnlyDoubleProperty progress() {
        return worker.progress();
    }

    @Override
    public void close() {
        worker.close();
    }
}
