package dev.interbin.desktop.export;

import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.formats.csv.PitchCsv;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.Caption;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.runs.Span;
import dev.interbin.runs.pitch.PitchJob;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Asks what to export and where, and starts it. */
public final class ExportCommands {
    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Transport transport;
    private final Exports exports;
    private final Dialogs dialogs;

    public ExportCommands(
            Settings settings,
            Sources sources,
            Session session,
            Transport transport,
            Exports exports,
            Dialogs dialogs) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.transport = transport;
        this.exports = exports;
        this.dialogs = dialogs;
    }

    /** Live sound freezes first, so that what is saved is what was on show. */
    private void save(String title, String ending, Consumer<Path> write) {
        sources.freeze();
        String stem = sources.current()
                .get()
                .map(Source::title)
                .orElse("interbin")
                .replaceFirst("\\.\\w{1,4}$", "")
                .replaceAll("[\\\\/:*?\"<>|]", "_");
        dialogs.save(title, stem + ending).ifPresent(write);
    }

    public void exportPeaks() {
        transport.pause();
        sources.current()
                .get()
                .ifPresent(source -> dialogs.show(
                        "Export peaks",
                        new ExportPane(
                                settings,
                                session,
                                source,
                                job -> save("Export peaks", "-peaks.csv", path -> exports.peaks(path, job)))));
    }

    public void exportPitch() {
        transport.pause();
        PitchJob job = new PitchJob(
                PitchRange.DEFAULT, session.channel.get(), session.range.get().orElse(Span.WHOLE));
        dialogs.show(
                "Export pitch and notes",
                new PitchExportPane(
                        settings,
                        session.range.get().isPresent(),
                        content -> save(
                                "Export",
                                content == PitchCsv.Content.NOTES ? "-notes.csv" : "-pitch.csv",
                                path -> exports.pitch(path, content, job)),
                        () -> save("Export", ".mid", path -> exports.midi(path, job))));
    }

    public void exportBins() {
        transport.pause();
        save("Export this frame’s bins", "-bins.csv", exports::bins);
    }

    public void saveSound() {
        save("Save the sound", "-sound.wav", exports::sound);
    }

    /** Saves a figure at a size on the screen, under a caption that names the source, and the frame if it is of one. */
    public void savePicture(PictureFormat format, Figure plots, boolean ofFrame, double width, double height) {
        session.shown().get().ifPresent(shown -> {
            Figure figure = plots.captioned(
                    ofFrame
                            ? Caption.of(
                                    shown.source().recording(),
                                    shown.view().analysis().settings(),
                                    OptionalDouble.of(shown.excerpt().timeSeconds()))
                            : shown.source().title(),
                    settings.look.get().theme());
            save(
                    "Save the plots",
                    "." + format.name().toLowerCase(Locale.ROOT),
                    path -> exports.picture(path, figure, (int) width, (int) (height + Figure.CAPTION_HEIGHT)));
        });
    }
}
