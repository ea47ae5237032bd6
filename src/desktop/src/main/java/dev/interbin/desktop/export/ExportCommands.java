package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Job;
import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.Caption;
import dev.interbin.plot.picture.PictureFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;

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

    /**
     * One thing that a view can export.
     *
     * @param name what its button says
     * @param icon and shows
     * @param tip what it is for
     * @param suffix what follows the source's name in the file's, such as "-notes.csv"
     * @param write starts writing it to a file
     */
    public record Choice(String name, Feather icon, String tip, String suffix, Consumer<Path> write) {}

    /** Opens a window with a button for each choice, under a heading that says what they are of. */
    public void offer(String title, String heading, List<Choice> choices) {
        dialogs.show(
                title,
                new ChoicePane(settings, heading, choices, choice -> save("Export", choice.suffix(), choice.write())));
    }

    /** Stops playback or live sound, and returns the job for the chosen channel and the range, or the whole recording. */
    public Job pauseForRange() {
        transport.pause();
        return session.job(session.range.get().orElse(Span.WHOLE));
    }

    /** Says what that job covers. */
    public String describeRange() {
        return session.range.get().isPresent() ? tr("The chosen range") : tr("The whole recording");
    }

    public Exports writer() {
        return exports;
    }

    public void exportBins() {
        transport.pause();
        save("Export this frame’s bins", "-bins.csv", exports::bins);
    }

    public void saveSound() {
        save("Save the sound", "-sound.wav", exports::sound);
    }

    /** Saves a figure at a size on the screen, under a caption that names the source, and the frames if it uses any. */
    public void savePicture(
            PictureFormat format, Figure plots, boolean usesFrame, boolean ofOneFrame, double width, double height) {
        session.shown().get().ifPresent(shown -> {
            Figure figure = plots.captioned(
                    usesFrame
                            ? Caption.of(
                                    shown.source().recording(),
                                    shown.view().analysis().settings(),
                                    ofOneFrame
                                            ? OptionalDouble.of(shown.input().timeSeconds())
                                            : OptionalDouble.empty())
                            : shown.source().title(),
                    settings.style.get().theme());
            save(
                    "Save the plots",
                    "." + format.name().toLowerCase(Locale.ROOT),
                    path -> exports.picture(path, format, figure, (int) width, (int) (height + Figure.CAPTION_HEIGHT)));
        });
    }
}
