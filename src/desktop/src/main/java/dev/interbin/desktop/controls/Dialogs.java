package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** The main window's secondary windows and file dialogs. */
public final class Dialogs {
    private final Stage owner;
    private final FilePicker picker;
    private final Supplier<Optional<Path>> folder;
    private final Map<String, Stage> children = new HashMap<>();
    private final Map<String, PopOver> popOvers = new HashMap<>();

    /** File dialogs begin in the given folder. */
    public Dialogs(Stage owner, FilePicker picker, Supplier<Optional<Path>> folder) {
        this.owner = owner;
        this.picker = picker;
        this.folder = folder;
    }

    public Optional<Path> open(String kind, List<String> extensions) {
        return picker.open(tr(kind), extensions, folder.get());
    }

    public Optional<Path> openIn(Path start, String kind, List<String> extensions) {
        return picker.open(tr(kind), extensions, Optional.of(start));
    }

    public Optional<Path> save(String title, String name) {
        return picker.save(tr(title), name, folder.get());
    }

    /** Shows a secondary window, replacing any earlier one of the same title. Escape closes it. */
    public void show(String title, Parent content) {
        show(title, content, Modality.NONE);
    }

    /** Shows a window that must be answered first, because it acts on the sound and the settings as they are now. */
    public void showModal(String title, Parent content) {
        show(title, content, Modality.WINDOW_MODAL);
    }

    /** Asks a question in a modal window, with Cancel beside the given buttons. Each button closes it and then acts. */
    public void confirm(String title, String question, Button... answers) {
        Label text = Ui.paragraph(question);
        text.setPrefWidth(420);
        showForm(title, text, answers);
    }

    /** Shows controls in a modal window in the same way. Enter presses the last button if it is the default, and else Cancel. */
    public void showForm(String title, Node content, Button... answers) {
        Button cancel = Ui.button("Cancel", Feather.X, "Change nothing (Escape)", () -> {});
        cancel.setDefaultButton(Stream.of(answers).noneMatch(Button::isDefaultButton));
        HBox buttons = Ui.row(Ui.spacer(), cancel);
        buttons.getChildren().addAll(answers);
        VBox form = new VBox(content, buttons);
        form.getStyleClass().add("form");
        buttons.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            if (event.getTarget() instanceof Button button
                    && (button.equals(cancel)
                            || !button.isDefaultButton()
                            || form.lookupAll(".text-field").stream()
                                    .allMatch(field -> !(field instanceof NumberField number) || number.commit()))) {
                close(form.getScene().getWindow(), () -> button.getOnAction().handle(event));
            }
        });
        showModal(title, form);
    }

    /**
     * Closes a window once the current event has been handled, and then runs an action. On Linux, JavaFX 21 can crash the JVM
     * if a window is closed while it handles a key.
     */
    public static void close(javafx.stage.Window window, Runnable then) {
        Platform.runLater(() -> {
            if (window.isShowing()) {
                window.hide();
                then.run();
            }
        });
    }

    /** Closes the modal windows. Call it when the sound changes under them. */
    public void closeModal() {
        children.values().stream()
                .filter(stage -> stage.getModality() != Modality.NONE)
                .forEach(Stage::close);
    }

    private void show(String title, Parent content, Modality modality) {
        Optional.ofNullable(children.remove(title)).ifPresent(Stage::close);
        Stage stage = new Stage();
        stage.initModality(modality);
        stage.initOwner(owner);
        stage.setTitle(tr(title));
        stage.getIcons().setAll(owner.getIcons());
        stage.setScene(new Scene(content));
        Bindings.bindContent(stage.getScene().getStylesheets(), owner.getScene().getStylesheets());
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close(stage, () -> {});
            } else if (event.getCode() == KeyCode.ENTER
                    && (event.getTarget() instanceof ToggleButton
                            || event.getTarget() instanceof CheckBox
                            || (event.getTarget() instanceof ComboBox<?> box && !box.isShowing()))) {
                // These consume Enter, so the default button would not get it.
                event.consume();
                defaultButton(content).ifPresent(Button::fire);
            }
        });
        // Enter presses the focused button, which would otherwise be the first.
        if (content.lookup(".text-field") == null) {
            defaultButton(content).ifPresent(Button::requestFocus);
        }
        Styling.showSized(stage);
        children.put(title, stage);
    }

    private static Optional<Button> defaultButton(Parent content) {
        return content.lookupAll(".button").stream()
                .filter(Button.class::isInstance)
                .map(Button.class::cast)
                .filter(Button::isDefaultButton)
                .findFirst();
    }

    /** Shows a pop-over under the control with this CSS selector, and clear of the view's main figures, until the user clicks elsewhere. It is built only once. */
    public void popOver(String selector, Supplier<Parent> content) {
        Node anchor = owner.getScene().lookup(selector);
        PopOver popOver = popOvers.computeIfAbsent(selector, key -> {
            PopOver made = new PopOver(content.get());
            // A filter is needed because a choice box consumes Escape.
            made.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    made.hide();
                }
            });
            return made;
        });
        // Enter in one of its fields also reaches the button that opened it. Showing it again would move it.
        if (popOver.isShowing()) {
            return;
        }
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
        // Without a compositor, an arrow and round corners would be drawn on white.
        popOver.setArrowSize(0);
        popOver.setCornerRadius(0);
        popOver.setArrowIndent(0);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.getRoot().getStylesheets().setAll(owner.getScene().getStylesheets());
        Bounds place = anchor.localToScreen(anchor.getLayoutBounds());
        Node tiles = owner.getScene().lookup(".tiles");
        Bounds figures = tiles == null ? place : tiles.localToScreen(tiles.getLayoutBounds());
        popOver.show(
                anchor, Math.min(place.getMaxX(), figures.getMaxX()), Math.max(place.getMaxY(), figures.getMaxY()) + 4);
    }
}
