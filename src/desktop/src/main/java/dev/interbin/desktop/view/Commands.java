package dev.interbin.desktop.view;

import dev.interbin.desktop.model.Source;
import dev.interbin.desktop.model.Workbench;
import dev.interbin.export.picture.Caption;
import dev.interbin.export.picture.PictureFormat;
import dev.interbin.plot.Figure;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Parent;
import javafx.stage.Stage;

/** The actions that need a dialog or another window, shared by the menus and the buttons. */
final class Commands {
    private static final List<String> AUDIO = List.of(
            "wav", "w64", "rf64", "bwf", "aif", "aiff", "aifc", "au", "snd", "caf", "flac", "mp3", "ogg", "oga", "opus",
            "aac", "m4a", "mp4", "mov", "mkv", "webm", "wma", "amr", "3gp");

    private final Stage stage;
    private final Workbench bench;
    private final FilePicker picker;
    private final Map<String, Stage> children = new HashMap<>();

    Commands(Stage stage, Workbench bench, FilePicker picker) {
        this.stage = stage;
        this.bench = bench;
        this.picker = picker;
    }

    private Optional<Path> folder() {
        return bench.settings().recentFiles.stream().findFirst().map(Path::getParent);
    }

    /** Live sound freezes first, so that what is saved is what was on show. */
    private void save(String title, String ending, Consumer<Path> write) {
        bench.sources().freeze();
        String stem = bench.sources()
                .current()
                .get()
                .map(Source::title)
                .orElse("interbin")
                .replaceFirst("\\.\\w{1,4}$", "")
                .replaceAll("[\\\\/:*?\"<>|]", "_");
        picker.save(title, stem + ending, folder()).ifPresent(write);
    }

    void open() {
        picker.open("Audio and video", AUDIO, folder()).ifPresent(bench.sources()::open);
    }

    void choose(Source.Kind kind) {
        switch (kind) {
            case FILE -> {
                if (!bench.sources().returnToFile()) {
                    open();
                }
            }
            case MICROPHONE -> {
                if (bench.sources().live().get().isEmpty() && !bench.sources().returnToTake()) {
                    bench.sources().listen();
                }
            }
            case GENERATOR -> bench.tones().show();
        }
    }

    void exportPeaks() {
        bench.pause();
        bench.sources()
                .current()
                .get()
                .ifPresent(source -> child(
                        "Export peaks",
                        () -> new ExportPane(
                                bench,
                                source,
                                job -> save(
                                        "Export peaks",
                                        "-peaks.csv",
                                        path -> bench.exports().peaks(path, job)))));
    }

    void exportBins() {
        bench.pause();
        save("Export this frame’s bins", "-bins.csv", bench.exports()::bins);
    }

    void saveSound() {
        save("Save the sound", "-sound.wav", bench.exports()::sound);
    }

    /** Saves the plots as they are on the screen, with the timeline if it shows. */
    void savePicture(PictureFormat format, SpectrumPane spectrum, TimelinePane timeline) {
        Optional<Figure> upper = timeline.figure()
                .filter(figure -> bench.settings().showsTimeline.get());
        double upperHeight = upper.isPresent() ? timeline.box().height() : 0;
        double height = upperHeight + spectrum.box().height();
        bench.session()
                .shown()
                .get()
                .ifPresent(shown -> spectrum.figure().ifPresent(lower -> {
                    Figure figure = upper.map(above -> above.above(lower, upperHeight / height))
                            .orElse(lower)
                            .captioned(
                                    Caption.of(
                                            shown.source().recording(),
                                            shown.view().analysis().settings(),
                                            OptionalDouble.of(shown.excerpt().timeSeconds())),
                                    lower.look().theme());
                    save(
                            "Save the plots",
                            "." + format.name().toLowerCase(Locale.ROOT),
                            path -> bench.exports()
                                    .picture(path, figure, (int) spectrum.box().width(), (int)
                                            (height + Figure.CAPTION_HEIGHT)));
                }));
    }

    void openTones() {
        picker.open("Tone lists", List.of("csv", "tsv", "txt"), folder()).ifPresent(bench.tones()::open);
    }

    void saveTones() {
        picker.save("Save the tone list", "tones.csv", folder())
                .ifPresent(path -> bench.exports().tones(path, bench.tones().voices));
    }

    void showAccuracy() {
        child(
                "Accuracy",
                () -> new AccuracyPane(
                        bench,
                        study -> picker.save("Export the accuracy data", "accuracy.csv", folder())
                                .ifPresent(path -> bench.exports().accuracy(path, study))));
    }

    void showOptions() {
        Optional.ofNullable(children.get("Options"))
                .ifPresentOrElse(
                        open -> {
                            open.show();
                            open.toFront();
                        },
                        () -> child("Options", () -> new OptionsPane(bench)));
    }

    void showHelp() {
        child("Interbin help", HelpPane::new);
    }

    /** Shows a secondary window afresh. */
    private void child(String title, Supplier<Parent> content) {
        Optional.ofNullable(children.remove(title)).ifPresent(Stage::close);
        children.put(title, Styling.showChild(stage, title, content.get()));
    }

    void quit() {
        stage.close();
    }
}
