package dev.interbin.desktop.profiles;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Profile;
import java.util.List;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Saves the window's state as a profile, and renames, updates and deletes the user's own. */
final class ProfilesPane extends VBox {
    private final Profiles profiles;
    private final TextField name =
            Ui.named(new TextField(), "Profile name", "For a new profile, or a new name for the selected one");
    private final ListView<String> list = new ListView<>();
    private final Label outcome = Ui.paragraph("");
    private Optional<Profile> deleted = Optional.empty();

    ProfilesPane(Profiles profiles) {
        this.profiles = profiles;
        getStyleClass().add("form");
        Ui.identify(list, "Your profiles", "Select a profile to rename, update or delete it");
        list.getStyleClass().add(Styles.DENSE);
        list.setPrefHeight(170);
        list.setPlaceholder(Ui.label("None yet", "muted"));
        list.getItems().setAll(profiles.own().keySet());
        name.setPromptText(tr("Name"));
        HBox.setHgrow(name, Priority.ALWAYS);
        Button save = button(
                "Save as new",
                Feather.PLUS,
                "Save the current view, analysis and axes under this name",
                () -> profiles.save(name.getText()));
        save.setDefaultButton(true);
        List<Button> ofSelected = List.of(
                button(
                        "Rename",
                        Feather.EDIT_2,
                        "Give the selected profile the name above",
                        () -> profiles.rename(selected(), name.getText())),
                button(
                        "Update",
                        Feather.SAVE,
                        "Replace the selected profile with the current view, analysis and axes",
                        () -> {
                            remember();
                            profiles.update(selected());
                        }),
                button("Delete", Feather.TRASH_2, "Delete the selected profile", () -> {
                    remember();
                    profiles.own().remove(selected());
                }));
        Button undo = button("Undo", Feather.ROTATE_CCW, "Restore the profile that was last deleted or updated", () -> {
            deleted.ifPresent(profile -> profiles.own().put(profile.name(), profile.text()));
            deleted = Optional.empty();
        });
        Runnable enable = () -> {
            ofSelected.forEach(
                    button -> button.setDisable(list.getSelectionModel().isEmpty()));
            undo.setDisable(deleted.isEmpty());
        };
        Ui.nowAndOnChange(enable, list.getSelectionModel().selectedItemProperty());
        addEventHandler(ActionEvent.ACTION, event -> enable.run());
        outcome.getStyleClass().add("danger");
        outcome.setMinHeight(32);
        outcome.setPrefWidth(300);
        getChildren()
                .addAll(
                        Ui.row(name, save),
                        list,
                        Ui.row(ofSelected.get(0), ofSelected.get(1), ofSelected.get(2), Ui.spacer(), undo),
                        outcome);
    }

    private String selected() {
        return list.getSelectionModel().getSelectedItem();
    }

    private void remember() {
        deleted = Optional.of(new Profile(selected(), profiles.own().getOrDefault(selected(), "")));
    }

    private Button button(String text, Feather icon, String tip, Runnable change) {
        return Ui.button(text, icon, tip, () -> {
            try {
                change.run();
                outcome.setText("");
                name.clear();
                list.getItems().setAll(profiles.own().keySet());
            } catch (InvalidEntry e) {
                outcome.setText(Messages.describe(e));
            }
        });
    }
}
