package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.HeardSound;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.ReferenceFile;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.formats.AudacityLabels;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.OutputFile;
import dev.interbin.formats.TimeMarker;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.formats.table.TableWriter;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.PictureFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;

/** Writes files in the background, one at a time. */
public final class Exports {
    private interface Content {
        void write(OutputStream out, ProgressListener listener) throws IOException;
    }

    /** Runs an analysis and writes its result. */
    public interface Writer {
        void write(Driver driver, OutputStream out) throws IOException;
    }

    private final Settings settings;
    private final Sources sources;
    private final ReferenceFile reference;
    private final Messages messages;
    private final BackgroundTask worker;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private Runnable afterSaving = () -> {};

    public Exports(Settings settings, Sources sources, ReferenceFile reference, Messages messages, Tasks tasks) {
        this.reference = reference;
        this.settings = settings;
        this.sources = sources;
        this.messages = messages;
        this.worker = tasks.create("export");
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty progress() {
        return worker.progress();
    }

    /** Starts an export, and runs an action if and when that has written its file. */
    public void startThen(Runnable export, Runnable saved) {
        boolean wasFree = !busy.get();
        export.run();
        afterSaving = wasFree ? saved : afterSaving;
    }

    /** Runs an analysis, and writes its table as CSV, or as JSON if the file's name ends in .json. */
    public <R> void table(Path target, TableAnalysis<R> analysis, Selection audio) {
        TableFormat format = TableFormat.of(target);
        CsvStyle style = settings.csvStyle.get();
        analyse(target, format.kind(), audio, (driver, out) -> {
            Set<String> notices = new LinkedHashSet<>();
            Consumer<String> keep = notices::add;
            TableWriter writer = format.open(out, style);
            analysis.run(
                    new Driver(
                            driver.selection(),
                            ProgressListener.of(keep.andThen(driver.listener()::notice), driver.listener()::progress)),
                    writer.sink(analysis.table(audio), analysis.settingsWith(audio)));
            writer.finish(List.copyOf(notices));
        });
    }

    /** Writes rows that are already known, as CSV or JSON. JSON also holds the settings that were used, and the notices. */
    public <R> void rows(Path target, Table<R> table, Stream<R> rows, Map<String, Object> used, List<String> notices) {
        TableFormat format = TableFormat.of(target);
        CsvStyle style = settings.csvStyle.get();
        write(target, format.kind(), (out, listener) -> {
            TableWriter writer = format.open(out, style);
            writer.sink(table, used).acceptAll(rows);
            writer.finish(notices);
        });
    }

    /** Writes any kind of file from a sound. The export has its own handle, so it can finish after another file is opened. */
    public void analyse(Path target, FileKind kind, Selection audio, Writer writer) {
        write(
                target,
                kind,
                (out, listener) -> Driver.runWithOwnHandle(audio, listener, driver -> {
                    writer.write(driver, out);
                    return target;
                }));
    }

    /** Writes what is heard as WAV, and says what that was. */
    public void sound(Path target, HeardSound heard) {
        Source source = heard.selection().source();
        List<TimeMarker> markers = heard.markers();
        startThen(
                () -> write(target, FileKind.WAV, (out, listener) -> {
                    try (AudioFiles.Handle handle = AudioFiles.handleTo(source.recording())) {
                        // Sounds that are computed from a compressed file take its length, which is an estimate until
                        // now.
                        handle.recording().exactEnd();
                        WavWriter.write(
                                heard.from(handle.recording()),
                                heard.firstSample(),
                                heard.endSample(),
                                out,
                                listener::progress);
                        if (handle.recording().isOverwritten()) {
                            throw new Problem(
                                    source.recording().name(),
                                    "the file was overwritten on disk, so its sound was not saved");
                        }
                    }
                }),
                () -> {
                    messages.report(tr("Saved {0}: {1}", target.getFileName(), heard.describe()));
                    sources.storeMarkers(target, markers, /* isGrowing= */ false);
                    if (heard.isWholeSource()) {
                        source.document().markSaved(source.recording());
                    }
                });
    }

    /** Writes a sound that the program has made as WAV. */
    public void computed(Path target, Recording sound) {
        write(target, FileKind.WAV, (out, listener) -> WavWriter.write(sound, out, listener::progress));
    }

    public void labels(Path target, List<TimeMarker> markers) {
        write(
                target,
                FileKind.LABELS,
                (out, listener) -> out.write(AudacityLabels.format(markers).getBytes(StandardCharsets.UTF_8)));
    }

    /** A PNG gets two pixels for each logical one, which keeps it sharp in print. */
    void picture(Path target, PictureFormat format, Figure figure, int width, int height) {
        PictureFormat named = PictureFormat.of(target).orElse(format);
        write(target, FileKind.valueOf(named.name()), (out, listener) -> named.write(figure, width, height, 2, out));
    }

    private void write(Path target, FileKind kind, Content content) {

        if (busy.get()) {
            messages.fail(new Problem(target.toString(), "another export is running; wait for it, or cancel it"));
            return;
        }
        List<Path> inputs = Stream.concat(
                        sources.openFile().stream(), reference.recording().get().flatMap(Recording::file).stream())
                .toList();
        busy.set(true);
        afterSaving = () -> {};
        messages.report(tr("Saving {0}…", target.getFileName()));
        worker.submit(
                listener -> {
                    OutputFile.of(target, kind, inputs).write(out -> {
                        content.write(out, listener);
                        listener.progress(1);
                    });
                    return target;
                },
                done -> {
                    busy.set(false);
                    messages.report(tr("Saved {0}", done.getFileName()));
                    afterSaving.run();
                },
                failure -> {
                    busy.set(false);
                    messages.report("");
                    messages.fail(failure);
                });
    }

    public void cancel() {
        worker.cancel();
        busy.set(false);
        messages.report("Export cancelled");
    }
}
