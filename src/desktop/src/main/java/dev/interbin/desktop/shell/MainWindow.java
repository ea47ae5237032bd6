package dev.interbin.desktop.shell;

import dev.interbin.desktop.compare.DifferenceModel;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.FilePicker;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Styling;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.messages.Banner;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.FormatDialog;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.PopupWindow;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Puts the window together, and handles what concerns all of it: keys, dropped files, its title and its size. */
public final class MainWindow {
    private static final int LONG_STEP = 10;

    private final Stage stage;
    private final Workbench bench;
    private final Workspace workspace;

    public MainWindow(Stage stage, Workbench bench, FilePicker picker) {
        this.stage = stage;
        this.bench = bench;
        Settings settings = bench.settings;
        Styling.prepare(settings.theme.get());
        Dialogs dialogs = new Dialogs(
                stage, picker, () -> settings.recentFiles().stream().findFirst().map(Path::getParent));
        ViewContext context = new ViewContext(
                bench,
                dialogs,
                new ExportCommands(
                        settings,
                        bench.selection,
                        bench.frame,
                        bench.transport,
                        bench.playback,
                        bench.exports,
                        dialogs));
        Image icon = new Image(
                Objects.requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm());
        workspace = new Workspace(context);
        Commands commands = new Commands(context, workspace.view);
        BorderPane content = new BorderPane(new WelcomePane(bench, commands, icon));
        BorderPane root = new BorderPane(Banner.under(content, bench.messages));
        root.setTop(new VBox(
                new Menus(context, commands, workspace),
                new MainBar(bench, commands, workspace),
                new SourceBar(context, commands)));
        root.setBottom(new StatusLine(bench, workspace));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root,
                Math.min(screen.getWidth(), Math.max(1024, settings.width.get())),
                Math.min(screen.getHeight() - 24, Math.max(600, settings.height.get())));
        root.setPrefSize(scene.getWidth(), scene.getHeight());
        Styling.follow(scene, settings.style);
        stage.setScene(scene);
        stage.getIcons().add(icon);
        stage.setMinWidth(Math.min(1000, screen.getWidth()));
        stage.setMinHeight(Math.min(560, screen.getHeight()));

        Ui.nowAndOnChange(
                () -> {
                    dialogs.closeModal();
                    Optional<Source> source = bench.sources.current().get();
                    stage.setTitle(source.map(open -> open.title() + " – ").orElse("") + "Interbin");
                    if (source.isPresent() && content.getCenter() != workspace) {
                        content.setCenter(workspace);
                        // The split panes adopt their children only once they have skins.
                        root.applyCss();
                        workspace.focusView();
                    }
                },
                bench.sources.current());
        // The filter is on the root so that the menu bar, which listens on the scene, gets the keys first.
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        scene.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            DifferenceModel.openAll(
                    bench,
                    event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
        UnsavedWork.guard(stage, context);
        bench.sources.setFormatQuestion((question, answer) -> FormatDialog.show(dialogs, question, answer));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            if (!stage.isMaximized()) {
                settings.width.set(scene.getWidth());
                settings.height.set(scene.getHeight());
            }
            bench.close();
        });
    }

    public void show() {
        Styling.showSized(stage);
    }

    /** Tells whether the focused control needs Space and the arrows: it takes text, or it was reached with Tab. */
    private boolean focusWantsKeys() {
        Node owner = stage.getScene().getFocusOwner();
        boolean menuIsOpen = javafx.stage.Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip));
        return menuIsOpen
                || owner instanceof TextInputControl
                || owner instanceof Slider
                || (owner != null && owner.isFocusVisible() && !isPlotOrTable(owner));
    }

    private boolean isPlotOrTable(Node node) {
        return node == workspace.parts().plot() || node == workspace.parts().table();
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            bench.messages.dismiss();
            workspace.focusView();
            return;
        }
        if (event.getCode() == KeyCode.F2) {
            // A table would take F2 as its key for editing.
            workspace.chosen.set(Views.ALL.get(0));
        }
        if (event.getCode() == KeyCode.SPACE && event.getTarget() instanceof NumberField) {
            // No number has a space in it, so the key keeps its usual meaning.
            workspace.focusView();
        }
        if (focusWantsKeys() || event.isAltDown()) {
            return;
        }
        if (event.isShiftDown()) {
            passToView(event);
            return;
        }
        switch (event.getCode()) {
            case SPACE -> bench.transport.toggle();
            case LEFT -> bench.transport.step(event.isShortcutDown() ? -LONG_STEP : -1);
            case RIGHT -> bench.transport.step(event.isShortcutDown() ? LONG_STEP : 1);
            default -> {
                passToView(event);
                return;
            }
        }
        event.consume();
    }

    /** A control that was merely clicked keeps the focus, but the keys still belong to the view. */
    private void passToView(KeyEvent event) {
        Node plot = workspace.parts().plot();
        KeyCode code = event.getCode();
        if (event.getTarget() instanceof Node target
                && !isPlotOrTable(target)
                && plot.getScene() != null
                && !event.isShortcutDown()
                && code != KeyCode.TAB
                && !code.isModifierKey()
                && !code.isFunctionKey()) {
            workspace.focusView();
            plot.fireEvent(event);
            event.consume();
        }
    }

    /** Brackets are handled as typed characters, because many keyboards have no keys of their own for them. */
    private void typed(KeyEvent event) {
        if (!focusWantsKeys() && List.of("[", "]").contains(event.getCharacter())) {
            bench.sources.freeze();
            if (event.getCharacter().equals("[")) {
                bench.selection.startRangeHere();
            } else {
                bench.selection.endRangeHere();
            }
        }
    }
}
