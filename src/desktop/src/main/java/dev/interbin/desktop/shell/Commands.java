package dev.interbin.desktop.shell;

import dev.interbin.desktop.accuracy.AccuracyPane;
import dev.interbin.desktop.accuracy.BiasAdvice;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.FilePicker;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.generator.GeneratorControls;
import dev.interbin.desktop.playback.PlaybackControls;
import dev.interbin.desktop.settings.OptionsPane;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.SourceControls;
import dev.interbin.desktop.timeline.TimelineControls;
import dev.interbin.desktop.timeline.TimelinePane;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.PictureFormat;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.Stage;

/** The features' controls and actions, which the menus and the bars share, and the actions that span features. */
final class Commands {
    final SourceControls source;
    final TimelineControls timeline;
    final PlaybackControls playback;
    final GeneratorControls generator;
    final ExportCommands export;

    private final Stage stage;
    private final Workbench bench;
    final Dialogs dialogs;

    Commands(Stage stage, Workbench bench, FilePicker picker) {
        this.stage = stage;
        this.bench = bench;
        dialogs = new Dialogs(
                stage,
                picker,
                () -> bench.settings().recentFiles.stream().findFirst().map(Path::getParent));
        source = new SourceControls(bench.settings(), bench.sources(), dialogs);
        timeline = new TimelineControls(
                bench.messages(), bench.session(), bench.playback(), bench.transport(), bench.reading());
        playback = new PlaybackControls(bench.sources(), bench.playback(), bench.transport());
        generator = new GeneratorControls(bench.tones(), bench.exports(), dialogs);
        export = new ExportCommands(
                bench.settings(), bench.sources(), bench.session(), bench.transport(), bench.exports(), dialogs);
    }

    void choose(Source.Kind kind) {
        switch (kind) {
            case FILE -> {
                if (!bench.sources().returnToFile()) {
                    source.open();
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

    /** Saves a view's plots as they are on the screen, with the timeline if it shows. */
    void savePicture(PictureFormat format, Workspace workspace, TimelinePane pane) {
        View view = workspace.view.getValue();
        Optional<Figure> upper =
                pane.figure().filter(figure -> bench.settings().showsTimeline.get());
        double upperHeight = upper.isPresent() ? pane.box().height() : 0;
        double height = upperHeight + view.box().height();
        view.figure()
                .ifPresent(lower -> export.savePicture(
                        format,
                        upper.map(above -> above.above(lower, upperHeight / height))
                                .orElse(lower),
                        workspace.chosen.getValue().usesFrame(),
                        view.showsOneFrame(),
                        view.box().width(),
                        height));
    }

    void showAccuracy() {
        dialogs.show(
                "Accuracy",
                new AccuracyPane(
                        bench.settings(),
                        bench.messages(),
                        bench.sources(),
                        bench.session(),
                        study -> dialogs.save("Export the accuracy data", "accuracy.csv")
                                .ifPresent(path -> bench.exports().accuracy(path, study))));
    }

    void showOptions() {
        dialogs.popOver(
                "#options",
                () -> new OptionsPane(
                        bench.settings(),
                        bench.messages(),
                        new BiasAdvice(bench.settings(), bench.messages(), bench.sources(), bench.session())));
    }

    void showHelp() {
        dialogs.show("Interbin help", new HelpPane());
    }

    void showErrorLog() {
        dialogs.show("Error log", new ErrorLogPane(bench.messages().log()));
    }

    void quit() {
        stage.close();
    }
}
