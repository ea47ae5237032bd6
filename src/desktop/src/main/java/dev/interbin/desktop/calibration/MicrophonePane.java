package dev.interbin.desktop.calibration;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Microphone;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.formats.MicrophoneFile;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Chooses or removes the microphone's calibration file. */
public final class MicrophonePane extends VBox {
    public MicrophonePane(Microphones microphones, SelectionState selection, Dialogs dialogs) {
        super(8);
        Label state = Ui.paragraph("");
        state.setId("microphone-state");
        Button remove = Ui.button(
                "Remove file",
                Feather.X,
                "Stop correcting for the microphone",
                () -> microphones.set(Optional.empty()));
        Ui.nowAndOnChange(
                () -> {
                    Optional<String> name = microphones.current().get().map(Microphone::name);
                    remove.setDisable(name.isEmpty());
                    state.setText(
                            name.isEmpty()
                                    ? tr(
                                            "A measurement microphone comes with a calibration file. It corrects responses, bands and levels.")
                                    : microphones
                                            .input()
                                            .map(input -> tr(
                                                    "Corrected with {0}, which is remembered for {1}.",
                                                    name.get(), Problem.oneLine(input)))
                                            .orElse(tr(
                                                    "All files and the generator are corrected with {0}, until the window is closed.",
                                                    name.get())));
                },
                microphones.current(),
                selection.observe(UiSelection::source));
        getChildren()
                .addAll(
                        state,
                        Ui.row(
                                Ui.button(
                                        "Microphone file…",
                                        Feather.FILE_TEXT,
                                        "A miniDSP, Dayton or REW calibration file",
                                        () -> dialogs.open("Calibration files", MicrophoneFile.EXTENSIONS)
                                                .ifPresent(microphones::load)),
                                Ui.spacer(),
                                remove));
    }
}
