package dev.interbin.desktop.shell;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the window offers while nothing is open. */
final class WelcomePane extends VBox {
    WelcomePane(Workbench bench, Commands commands, Image icon) {
        getStyleClass().add("welcome");
        ImageView logo = new ImageView(icon);
        logo.setFitWidth(96);
        logo.setFitHeight(96);
        Button open =
                commands.open.button("Open a file", Feather.FOLDER, "WAV, FLAC, MP3, M4A and most other recordings");
        open.getStyleClass().add(Styles.ACCENT);
        HBox choices = Ui.row(
                open,
                commands.choose(Source.Kind.MICROPHONE).button("Listen", Feather.MIC, "Analyse live sound"),
                commands.record.button(
                        "Record a take",
                        Feather.CIRCLE,
                        "Record the microphone to a file, for as long as the disk lasts; or stop"),
                commands.openSample.button("Try the sample", Feather.MUSIC, "Three plucked strings and a sung note"));
        choices.setAlignment(Pos.CENTER);
        getChildren()
                .addAll(
                        logo,
                        Ui.label("Interbin", "note"),
                        Ui.label("See what lies between the bins.", "muted"),
                        choices,
                        new RecentFiles(bench),
                        Ui.label("Or drop a file anywhere in this window. F1 shows the shortcuts.", "muted"));
    }
}
