package dev.interbin.desktop.timeline;

import dev.interbin.analysis.spectrogram.SpectrogramReader;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps a spectrogram of the source up to date, for one place in the window. It works only while that is on show. */
public final class SpectrogramFeed implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(80);

    /** Live sound has to scroll on, however much there is to catch up with. */
    private static final Duration LIVE_PATIENCE = Duration.ofMillis(25);

    private static final int MAX_COLUMNS = 4096;
    private static final int MAX_ROWS = 2048;

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Messages messages;
    private final ObservableValue<Axis> time;
    private final ObservableValue<Axis> frequency;
    private final BackgroundTask worker;
    private final ReadOnlyObjectWrapper<Optional<SpectrogramImage>> image =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<OwnReader> reader = Optional.empty();
    private List<PartialTrack> tracks = List.of();
    private Set<PartialTrack> selected = Set.of();
    private int columns;
    private int rows;

    public SpectrogramFeed(
            Settings settings,
            Sources sources,
            Session session,
            Messages messages,
            ObservableValue<Axis> time,
            ObservableValue<Axis> frequency) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.messages = messages;
        this.time = time;
        this.frequency = frequency;
        this.worker = new BackgroundTask("spectrogram", messages);
        Ui.watch(this::restart, sources.current(), session.channel);
        Ui.watch(this::fillIn, session.seconds());
        Ui.watch(this::render, time, frequency, settings.analysis, settings.style, settings.levels, sources.live());
    }

    /** Until live sound has filled the view, the axis stands still and so asks for nothing. */
    private void fillIn() {
        sources.live()
                .get()
                .filter(capture -> capture.endSeconds() < time.getValue().max())
                .ifPresent(capture -> render());
    }

    public ReadOnlyObjectProperty<Optional<SpectrogramImage>> image() {
        return image.getReadOnlyProperty();
    }

    /** Sets the size of the picture in device pixels; with none, it rests. */
    public void resize(double width, double height) {
        int across = (int) Math.min(MAX_COLUMNS, width);
        int up = (int) Math.min(MAX_ROWS, height);
        if (across != columns || up != rows) {
            columns = across;
            rows = up;
            render();
        }
    }

    public void overlay(List<PartialTrack> all, Set<PartialTrack> standingOut) {
        tracks = all;
        selected = standingOut;
        render();
    }

    private void restart() {
        stop();
        image.set(Optional.empty());
        reader = sources.current()
                .get()
                .map(Source::recording)
                .filter(recording -> session.channel.get().number() <= recording.channels())
                .map(recording -> new OwnReader(recording, session.channel.get()));
        // The axes follow the new source too.
        Platform.runLater(this::render);
    }

    private void render() {
        if (columns < 1 || rows < 1) {
            return;
        }
        PlotStyle plotStyle = settings.style.get();
        Axis hertz = frequency.getValue();
        boolean live = sources.live().get().isPresent();
        SpectrogramReader.Request request = new SpectrogramReader.Request(
                time.getValue(), hertz, columns, rows, settings.analysis.get(), plotStyle.has(PlotOption.SHARP), live);
        SpectrogramImage.Style style = new SpectrogramImage.Style(settings.levels.get(), tracks, selected);
        reader.ifPresent(own -> worker.submit(
                listener -> SpectrogramImage.of(
                        own.get().read(request, live ? LIVE_PATIENCE : PATIENCE),
                        hertz,
                        request.columns(),
                        request.rows(),
                        style),
                made -> {
                    image.set(Optional.of(made));
                    if (made.powers().done() < 1) {
                        render();
                    }
                },
                messages::fail));
    }

    private void stop() {
        worker.cancel();
        try {
            if (reader.isPresent()) {
                reader.get().close();
            }
        } catch (IOException e) {
            messages.fail(e);
        }
        reader = Optional.empty();
    }

    @Override
    public void close() {
        stop();
        worker.close();
    }

    /** Takes its own hold on a file when it is first needed, so as not to drag the cursor's reader through a compressed one. */
    private static final class OwnReader implements Closeable {
        private final Recording shared;
        private final ChannelChoice channel;
        private @Nullable SpectrogramReader reader;
        private volatile AudioFiles.@Nullable Handle own;
        private volatile boolean closed;

        OwnReader(Recording shared, ChannelChoice channel) {
            this.shared = shared;
            this.channel = channel;
        }

        /** For the worker alone. */
        SpectrogramReader get() throws IOException {
            if (reader == null) {
                AudioFiles.Handle hold = AudioFiles.handleTo(shared);
                own = hold;
                reader = new SpectrogramReader(hold.recording(), channel);
            }
            if (closed) {
                close();
                throw new CancellationException();
            }
            return reader;
        }

        @Override
        public void close() throws IOException {
            closed = true;
            AudioFiles.Handle opened = own;
            if (opened != null) {
                opened.close();
            }
        }
    }
}
