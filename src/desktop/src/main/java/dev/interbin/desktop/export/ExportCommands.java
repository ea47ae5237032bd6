package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.spectrum.BinAnalysis;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.CurrentFrame;
import dev.interbin.desktop.playback.HeardSound;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.source.Source;
import dev.interbin.formats.TimeMarker;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.Caption;
import dev.interbin.plot.picture.PictureFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks the user what to export and where, and passes the work to {@link Exports}. */
public final class ExportCommands {
    private final Settings settings;
    private final SelectionState selection;
    private final CurrentFrame frame;
    private final Transport transport;
    private final Playback playback;
    private final Exports exports;
    private final Dialogs dialogs;

    public ExportCommands(
            Settings settings,
            SelectionState selection,
            CurrentFrame frame,
            Transport transport,
            Playback playback,
            Exports exports,
            Dialogs dialogs) {
        this.settings = settings;
        this.selection = selection;
        this.frame = frame;
        this.transport = transport;
        this.playback = playback;
        this.exports = exports;
        this.dialogs = dialogs;
    }

    /**
     * One thing that a view can export.
     *
     * @param name the text of its button
     * @param icon the icon of its button
     * @param tip what it is for
     * @param suffix what is appended to the source's name to suggest a file name, such as "-notes.csv"
     * @param write starts writing it to a file
     */
    public record Choice(String name, Feather icon, String tip, String suffix, Consumer<Path> write) {}

    /** Opens a dialog with a button for each choice, under a heading that says what they cover. */
    public void offer(String title, String heading, List<Choice> choices) {
        HBox buttons = Ui.row();
        for (Choice choice : choices) {
            buttons.getChildren()
                    .add(Ui.button(
                            choice.name(),
                            choice.icon(),
                            choice.tip(),
                            () -> Dialogs.close(
                                    buttons.getScene().getWindow(),
                                    () -> save("Export", choice.suffix(), choice.write()))));
        }
        buttons.getChildren().stream().findFirst().ifPresent(first -> ((Button) first).setDefaultButton(true));
        VBox form = new VBox(Ui.label(heading, "heading"), buttons, new Separator(), ExportPane.csvStyle(settings));
        form.getStyleClass().add("form");
        dialogs.showModal(title, form);
    }

    /** Asks for a file name. Live sound is frozen first, so that what is saved is what was on the screen. */
    private void save(String title, String suffix, Consumer<Path> write) {
        save(selection.get().orElseThrow().original(), title, suffix, write);
    }

    private void save(Recording source, String title, String suffix, Consumer<Path> write) {
        transport.freeze();
        String stem = Problem.oneLine(source.shortName())
                .replaceFirst("\\.\\w{1,4}$", "")
                .replaceAll("[\\\\/:*?\"<>|]", "_");
        dialogs.save(title, stem + suffix).ifPresent(write);
    }

    /** Stops playback or live sound, and returns the chosen channel within the range, or all of it. */
    public Selection pauseForRange() {
        transport.pause();
        return selection.get().orElseThrow().inRange();
    }

    /** Says what {@link #pauseForRange} covers. */
    public String describeRange() {
        return selection.range().isPresent() ? tr("The chosen range") : tr("The whole recording");
    }

    public void exportPeaks() {
        transport.pause();
        dialogs.showModal(
                "Export peaks",
                new ExportPane(
                        settings,
                        selection,
                        (audio, analysis) ->
                                save("Export peaks", "-peaks.csv", path -> exports.table(path, analysis, audio))));
    }

    public void exportBins() {
        transport.pause();
        frame.result()
                .get()
                .ifPresent(shown -> save(
                        "Export this frame’s bins",
                        "-bins.csv",
                        path -> exports.table(
                                path,
                                new BinAnalysis(
                                        FrameChoice.exactly(
                                                shown.view().analysis().settings()),
                                        false),
                                shown.selection()
                                        .whole()
                                        .withSpan(Span.at(shown.input().timeSeconds())))));
    }

    /** Saves what is heard. */
    public void saveSound() {
        transport.freeze();
        saveSound(playback.heard());
    }

    /** Saves all of a document's sound with its edits, whatever is shown and heard. */
    public void saveSound(Document document) {
        saveSound(new HeardSound(
                new UiSelection(
                        new Source(document, document.version().sound()),
                        false,
                        ChannelChoice.MIX,
                        Optional.empty(),
                        0,
                        Optional.empty()),
                Playback.Part.ORIGINAL,
                Playback.Sinusoids.PEAKS,
                List.of(),
                settings.analysis.get(),
                1,
                Optional.empty()));
    }

    private void saveSound(HeardSound heard) {
        save(
                heard.selection().original(),
                tr("Save {0}", heard.describe()),
                "-" + heard.suffix() + ".wav",
                path -> exports.sound(path, heard));
    }

    /** Saves a sound that the program has made, such as a sweep. */
    public void saveComputed(String title, String name, Recording sound) {
        dialogs.save(title, name).ifPresent(path -> exports.computed(path, sound));
    }

    public void saveLabels(List<TimeMarker> markers) {
        save("Export the markers", "-labels.txt", path -> exports.labels(path, markers));
    }

    /** Saves a figure at its size on the screen. The caption names the source, and the frames if the figure uses any. */
    public void savePicture(
            PictureFormat format, Figure plots, boolean usesFrames, boolean isOfOneFrame, double width, double height) {
        frame.result().get().ifPresent(shown -> {
            Source source = shown.selection().source();
            OptionalDouble time =
                    isOfOneFrame ? OptionalDouble.of(shown.input().timeSeconds()) : OptionalDouble.empty();
            Figure figure = plots.captioned(
                    usesFrames
                            ? Caption.of(
                                    source.recording(), shown.view().analysis().settings(), time)
                            : source.title(),
                    settings.theme.get());
            save(
                    "Save the plots",
                    "." + format.name().toLowerCase(Locale.ROOT),
                    path -> exports.picture(path, format, figure, (int) width, (int) (height + Figure.CAPTION_HEIGHT)));
        });
    }
}
