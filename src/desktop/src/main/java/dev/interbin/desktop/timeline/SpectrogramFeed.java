package dev.interbin.desktop.timeline;

import dev.interbin.analysis.spectrogram.SpectrogramReader;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrogram.ColourMap;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** Keeps one spectrogram picture of the selection up to date, as the axes and the settings change. */
public final class SpectrogramFeed {
    private static final Duration TIME_LIMIT = Duration.ofMillis(80);

    /** Live sound has to scroll on, however much there is to catch up with. */
    private static final Duration LIVE_TIME_LIMIT = Duration.ofMillis(25);

    private static final int MAX_COLUMNS = 4096;
    private static final int MAX_ROWS = 2048;

    private final Settings settings;
    private final SelectionState selection;
    private final Messages messages;
    private final ObservableValue<Axis> time;
    private final ObservableValue<Axis> frequency;
    private final BackgroundTask worker;
    private final ReadOnlyObjectWrapper<Optional<SpectrogramImage>> image =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<OwnReader> reader = Optional.empty();
    private List<PartialTrack> tracks = List.of();
    private Set<PartialTrack> selected = Set.of();
    private boolean opening;
    private int columns;
    private int rows;

    public SpectrogramFeed(
            Settings settings,
            SelectionState selection,
            Messages messages,
            Tasks tasks,
            ObservableValue<Axis> time,
            ObservableValue<Axis> frequency) {
        this.settings = settings;
        this.selection = selection;
        this.messages = messages;
        this.time = time;
        this.frequency = frequency;
        this.worker = tasks.create("spectrogram");
        tasks.onClose(this::stop);
        Ui.onChange(this::restart, selection.observe(UiSelection::whole));
        Ui.onChange(this::renderWhileFilling, selection.observe(UiSelection::cursorSeconds));
        Ui.onChange(
                this::render,
                time,
                frequency,
                settings.analysis,
                settings.style,
                settings.spectrogramLevels,
                selection.observe(UiSelection::isLive));
    }

    /** Until live sound has filled the view, the time axis does not change, and so triggers no rendering itself. */
    private void renderWhileFilling() {
        if (selection.isLive()
                && selection.source().orElseThrow().endSeconds()
                        < time.getValue().max()) {
            render();
        }
    }

    public ReadOnlyObjectProperty<Optional<SpectrogramImage>> image() {
        return image.getReadOnlyProperty();
    }

    /** Sets the size of the picture in device pixels. At a size of zero nothing is computed. */
    public void resize(double width, double height) {
        int newColumns = (int) Math.min(MAX_COLUMNS, width);
        int newRows = (int) Math.min(MAX_ROWS, height);
        if (newColumns != columns || newRows != rows) {
            columns = newColumns;
            rows = newRows;
            render();
        }
    }

    public void overlay(List<PartialTrack> all, Set<PartialTrack> highlighted) {
        tracks = all;
        selected = highlighted;
        render();
    }

    private void restart() {
        stop();
        image.set(Optional.empty());

        // Wait until the axes have followed the new source too.
        Platform.runLater(this::render);
    }

    private void render() {
        if (columns < 1 || rows < 1) {
            return;
        }
        if (reader.isEmpty() && !opening) {
            selection.get().ifPresent(now -> {
                opening = true;
                worker.submit(listener -> OwnReader.open(now), opened -> {
                    reader = Optional.of(opened);
                    render();
                });
            });
        }
        PlotStyle plotStyle = settings.style.get();
        Axis hertz = frequency.getValue();
        boolean live = selection.isLive();
        SpectrogramReader.Request request = new SpectrogramReader.Request(
                time.getValue(), hertz, columns, rows, settings.analysis.get(), plotStyle.has(PlotOption.SHARP), live);
        SpectrogramImage.Style style = new SpectrogramImage.Style(
                settings.spectrogramLevels.get(), ColourMap.of(plotStyle.theme()), tracks, selected);
        reader.ifPresent(own -> worker.submit(
                listener -> SpectrogramImage.of(
                        own.spectrogram.read(request, live ? LIVE_TIME_LIMIT : TIME_LIMIT),
                        hertz,
                        request.columns(),
                        request.rows(),
                        style),
                made -> {
                    image.set(Optional.of(made));
                    if (made.powers().done() < 1) {
                        render();
                    }
                }));
    }

    private void stop() {
        worker.cancel();
        opening = false;
        try {
            if (reader.isPresent()) {
                reader.get().close();
            }
        } catch (IOException e) {
            messages.fail(e);
        }
        reader = Optional.empty();
    }

    /** A reader with its own handle to the file, so that the cursor's decoder does not have to seek. */
    private record OwnReader(AudioFiles.Handle handle, SpectrogramReader spectrogram) implements Closeable {
        static OwnReader open(UiSelection selection) throws IOException {
            AudioFiles.Handle handle = AudioFiles.handleTo(selection.recording());
            return new OwnReader(handle, new SpectrogramReader(handle.recording(), selection.channel()));
        }

        @Override
        public void close() throws IOException {
            handle.close();
        }
    }
}
