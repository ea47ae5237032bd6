package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.FrameRun;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.accuracy.AccuracyStudy;
import dev.interbin.analysis.pitch.PitchJob;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.music.Tuning;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.OutputFile;
import dev.interbin.formats.TrackFormat;
import dev.interbin.formats.csv.AccuracyCsv;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.PeakCsv;
import dev.interbin.formats.csv.PitchCsv;
import dev.interbin.formats.csv.SpectrumCsv;
import dev.interbin.formats.csv.ToneCsv;
import dev.interbin.formats.midi.NoteMidi;
import dev.interbin.formats.tracks.TrackWriter;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;

/** Writes files in the background, one at a time. */
public final class Exports implements AutoCloseable {
    private interface Content {
        void write(OutputStream out, ProgressListener listener) throws IOException;
    }

    private interface Analysis {
        void write(Recording recording, OutputStream out, ProgressListener listener) throws IOException;
    }

    /** Rows that are known already. */
    interface Table {
        void write(CsvStyle style, OutputStream out) throws IOException;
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
        this.worker = new BackgroundTask("export", messages::notice);
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty progress() {
        return worker.progress();
    }

    public void peaks(Path target, Job job) {
        CsvStyle style = settings.csvStyle.get();
        Tuning tuning = settings.look.get().tuning();
        analyse(
                target,
                FileKind.CSV,
                (recording, out, listener) ->
                        new PeakCsv(out, style, tuning, false).add(recording, job, FrameRun.allCores(), listener));
    }

    void pitch(Path target, PitchCsv.Content content, PitchJob job) {
        CsvStyle style = settings.csvStyle.get();
        Tuning tuning = settings.look.get().tuning();
        analyse(
                target,
                FileKind.CSV,
                (recording, out, listener) ->
                        new PitchCsv(out, content, job, style, tuning, false).add(recording, listener));
    }

    void midi(Path target, PitchJob job) {
        NoteMidi midi = new NoteMidi(job, settings.look.get().tuning());
        analyse(target, FileKind.MIDI, (recording, out, listener) -> {
            midi.add(recording, listener);
            midi.write(out);
        });
    }

    /** Writes the selected tracks, or with none all those of a job. */
    void tracks(Path target, TrackFormat format, Job job, Set<PartialTrack> selected) {
        CsvStyle style = settings.csvStyle.get();
        boolean auto = settings.autoFrame.get();
        TrackFormat named = TrackFormat.of(target).orElse(format);
        analyse(target, named.kind(), (recording, out, listener) -> {
            try (TrackWriter writer = named.open(out, List.of(job.channel()), recording.sampleRateHz(), style)) {
                if (selected.isEmpty()) {
                    TrackRun.run(
                            recording, TrackRun.suited(recording, job, auto), FrameRun.allCores(), listener, writer);
                    writer.finish();
                } else {
                    writer.writeAll(selected);
                }
            }
        });
    }

    /** A file is opened anew, so that the export outlasts the opening of another. */
    private void analyse(Path target, FileKind kind, Analysis analysis) {
        sources.current()
                .get()
                .map(Source::recording)
                .ifPresent(recording -> write(target, kind, (out, listener) -> {
                    try (Recording own = AudioFiles.again(recording)) {
                        analysis.write(own == null ? recording : own, out, listener);
                    }
                }));
    }

    public void bins(Path target) {
        CsvStyle style = settings.csvStyle.get();
        session.shown()
                .get()
                .ifPresent(shown -> write(
                        target,
                        FileKind.CSV,
                        (out, listener) -> SpectrumCsv.write(
                                shown.excerpt(),
                                shown.source().recording().sampleRateHz(),
                                shown.view().analysis().settings().window(),
                                style,
                                out)));
    }

    public void sound(Path target) {
        sources.current()
                .get()
                .ifPresent(source -> write(
                        target,
                        FileKind.WAV,
                        (out, listener) -> WavWriter.write(source.recording(), out, listener::progress)));
    }

    public void tones(Path target, List<Voice> voices) {
        List<Voice> copy = List.copyOf(voices);
        csv(target, (style, out) -> ToneCsv.write(copy, style, out));
    }

    public void accuracy(Path target, AccuracyStudy study) {
        csv(target, (style, out) -> AccuracyCsv.write(study, style, out));
    }

    void csv(Path target, Table table) {
        CsvStyle style = settings.csvStyle.get();
        write(target, FileKind.CSV, (out, listener) -> table.write(style, out));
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
