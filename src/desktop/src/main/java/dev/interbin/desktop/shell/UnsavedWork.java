package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** Asks before the user's work would be lost, by quitting or by replacing a sound. */
final class UnsavedWork {
    private UnsavedWork() {}

    static void guard(Stage stage, ViewContext context) {
        context.bench()
                .sources
                .setGuard((unsaved, discard) -> context.dialogs()
                        .confirm(
                                "Unsaved work",
                                unsaved.describeLoss() + "\n"
                                        + (unsaved.original() instanceof Capture
                                                ? tr("Listening again erases it.")
                                                : tr(
                                                        "Only one file is open at a time. If you go on, this one is closed and those changes are lost.")),
                                buttons(
                                        context,
                                        List.of(unsaved),
                                        Ui.button("Discard", Feather.TRASH_2, "Go on without saving", discard))));
        stage.setOnCloseRequest(event -> {
            List<String> losses = lossesOnQuitting(context.bench());
            event.consume();
            if (losses.isEmpty()) {
                Dialogs.close(stage, () -> {});
            } else {
                context.dialogs()
                        .confirm(
                                "Quit Interbin?",
                                String.join("\n", losses),
                                buttons(
                                        context,
                                        context.bench().sources.unsaved(),
                                        Ui.button("Quit anyway", Feather.POWER, "Go on without saving", stage::hide)));
            }
        });
    }

    /** Returns a button that saves the first unsaved sound, if there is one, followed by the one that goes on. */
    private static Button[] buttons(ViewContext context, List<Document> unsaved, Button goOn) {
        Stream<Button> save = unsaved.stream()
                .filter(Document::hasUnsavedSound)
                .limit(1)
                .map(document -> Ui.button(
                        "Save as WAV…",
                        Feather.SAVE,
                        "Save the whole sound as a WAV file. Nothing is closed or erased",
                        () -> context.export().saveSound(document)));
        return Stream.concat(save, Stream.of(goOn)).toArray(Button[]::new);
    }

    private static List<String> lossesOnQuitting(Workbench bench) {
        List<String> losses = new ArrayList<>(
                bench.sources.unsaved().stream().map(Document::describeLoss).toList());
        if (bench.exports.busy().get()) {
            losses.add(tr("An export is still running, and its file is not written yet."));
        }
        if (bench.takes.recording().getValue()) {
            losses.add(tr("A recording is running. Quitting ends it, and keeps what has been recorded."));
        }
        return losses;
    }
}
