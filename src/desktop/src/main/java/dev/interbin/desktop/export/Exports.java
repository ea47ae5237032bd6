package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.accuracy.AccuracyRow;
import dev.interbin.analysis.accuracy.AccuracyStudy;
import dev.interbin.analysis.spectrum.BinAnalysis;
import dev.interbin.analysis.spectrum.PeakAnalysis;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.OutputFile;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.ToneTable;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.formats.table.TableWriter;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;

/** Writes files in the background, one at a time. */
public final class Exports implements AutoCloseable {
    private interface Content {
        void write(OutputStream out, ProgressListener listener) throws IOException;
    }

    /** Runs an analysis and writes its result. */
    public interface Analysis {
        void write(Driver driver, OutputStream out) throws IOException;
    }

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Messages messages;
    private final BackgroundTask worker;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    public Exports(Settings settings, Sources sources, Session session, Messages messages) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.messages = messages;
        this.worker = new BackgroundTask("export", messages);
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty progress() {
        return worker.progress();
    }

    /** Runs an analysis on the source, and writes its table as CSV, or as JSON if the name asks for that. */
    public <R> void table(Path target, TableAnalysis<R> analysis, ChannelChoice channel, Span span) {
        TableFormat format = TableFormat.of(target);
        CsvStyle style = settings.csvStyle.get();
        analyse(target, format.kind(), channel, span, (driver, out) -> {
            NoticeRecorder recorder = new NoticeRecorder(driver.listener());
            TableWriter writer = format.open(out, style);
            analysis.run(
                    new Driver(driver.selection(), recorder),
                    writer.sink(analysis.table(driver.selection()), analysis.settingsWith(driver.selection())));
            writer.finish(recorder.notices());
        });
    }

    /** Writes rows that are known already, likewise. */
    public <R> void rows(Path target, Table<R> table, Stream<R> rows, Map<String, Object> used, List<String> notices) {
        TableFormat format = TableFormat.of(target);
        CsvStyle style = settings.csvStyle.get();
        write(target, format.kind(), (out, listener) -> {
            TableWriter writer = format.open(out, style);
            writer.sink(table, used).acceptAll(rows);
            writer.finish(notices);
        });
    }

    public void peaks(Path target, Job job) {
        table(
                target,
                new PeakAnalysis(
                        FrameChoice.exactly(job.settings()),
                        settings.style.get().tuning()),
                job.channel(),
                job.span());
    }

    /** Writes any other kind of file from the source. The export has its own hold on the sound, so it outlasts the opening of another. */
    public void analyse(Path target, FileKind kind, ChannelChoice channel, Span span, Analysis analysis) {
        sources.current()
                .get()
                .map(Source::recording)
                .ifPresent(recording -> write(target, kind, (out, listener) -> {
                    try (AudioFiles.Handle hold = AudioFiles.handleTo(recording)) {
                        analysis.write(new Driver(new Selection(hold.recording(), channel, span), listener), out);
                    }
                }));
    }

    /** Writes the bins of the frame on show. */
    public void bins(Path target) {
        session.shown()
                .get()
                .ifPresent(shown -> table(
                        target,
                        new BinAnalysis(
                                FrameChoice.exactly(shown.view().analysis().settings()), false),
                        shown.input().channels().get(0),
                        Span.at(shown.input().timeSeconds())));
    }

    public void sound(Path target) {
        analyse(
                target,
                FileKind.WAV,
                ChannelChoice.ALL,
                Span.WHOLE,
                (driver, out) -> WavWriter.write(driver.recording(), out, driver.listener()::progress));
    }

    public void tones(Path target, List<Voice> voices) {
        rows(target, ToneTable.TABLE, List.copyOf(voices).stream(), Map.of(), List.of());
    }

    public void accuracy(Path target, AccuracyStudy study) {
        rows(target, AccuracyRow.TABLE, AccuracyRow.of(study).stream(), Map.of(), List.of());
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
        List<Path> inputs = sources.openFile().stream().toList();
        busy.set(true);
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

    @Override
    public void close() {
        worker.close();
    }
}
