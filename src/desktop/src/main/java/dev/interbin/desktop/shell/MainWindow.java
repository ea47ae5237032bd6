package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.FilePicker;
import dev.interbin.desktop.controls.Styling;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.generator.GeneratorPane;
import dev.interbin.desktop.messages.Banner;
import dev.interbin.desktop.meter.MeterView;
import dev.interbin.desktop.scope.ScopeView;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.spectrogram.SpectrogramView;
import dev.interbin.desktop.spectrum.PeakTable;
import dev.interbin.desktop.spectrum.SpectrumView;
import dev.interbin.desktop.timeline.TimelinePane;
import dev.interbin.desktop.tuner.TunerView;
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
        Styling.prepare(bench.settings().style.get().theme());
        Settings settings = bench.settings();
        Commands commands = new Commands(stage, bench, picker);
        Image icon = new Image(
                Objects.requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm());

        TimelinePane timeline = new TimelinePane(
                bench.settings(), bench.sources(), bench.session(), bench.timeline(), bench.transport());
        workspace = new Workspace(
                settings,
                bench.sources(),
                timeline,
                new GeneratorPane(bench.messages(), bench.tones()),
                views(bench, commands));

        bench.session().showsPeaks.bind(workspace.view.map(View::showsOneFrame));
        Ui.watch(() -> timeline.follow(workspace.view.getValue()), workspace.view);
        BorderPane content = new BorderPane(new WelcomePane(bench, commands, icon));
        BorderPane root = new BorderPane(Banner.under(content, bench.messages()));
        root.setTop(new VBox(
                new Menus(bench, commands, workspace, timeline),
                new MainBar(bench, commands, workspace),
                new SourceBar(bench, commands)));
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

        Ui.watch(
                () -> {
                    Optional<Source> source = bench.sources().current().get();
                    stage.setTitle(source.map(open -> open.title() + " – ").orElse("") + "Interbin");
                    if (source.isPresent() && content.getCenter() != workspace) {
                        content.setCenter(workspace);
                        // The split panes adopt their children only once they have skins.
                        root.applyCss();
                        workspace.focusView();
                    }
                },
                bench.sources().current());
        // On the root, so that the menu bar, which listens on the scene, comes first.
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        scene.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> bench.sources().open(file.toPath()));
            event.setDropCompleted(true);
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            if (!stage.isMaximized()) {
                settings.width.set(scene.getWidth());
                settings.height.set(scene.getHeight());
            }
            bench.close();
        });
    }

    /** Lists the views. A new user starts on the first. */
    private static List<ViewEntry> views(Workbench bench, Commands commands) {
        return List.of(
                new ViewEntry(
                        "Spectrum",
                        "Which tones are in this frame?",
                        true,
                        () -> new SpectrumView(
                                bench.settings(),
                                bench.messages(),
                                bench.sources(),
                                bench.session(),
                                bench.reading(),
                                bench.focus(),
                                bench.comparisons(),
                                bench.tones(),
                                commands.export::exportPeaks)),
                new ViewEntry(
                        "Spectrogram",
                        "How do the partials move?",
                        true,
                        () -> new SpectrogramView(
                                bench.settings(),
                                bench.messages(),
                                bench.sources(),
                                bench.session(),
                                bench.transport(),
                                bench.timeline(),
                                bench.spectrogram(),
                                bench.tracks(),
                                commands.export)),
                new ViewEntry(
                        "Tuner",
                        "Which note is it, and is it in tune?",
                        false,
                        () -> new TunerView(
                                bench.settings(),
                                bench.messages(),
                                bench.sources(),
                                bench.session(),
                                bench.transport(),
                                bench.timeline(),
                                bench.tuner(),
                                commands.export)),
                new ViewEntry(
                        "Meter",
                        "How clean is this signal, and how loud is each band?",
                        false,
                        () -> new MeterView(
                                bench.settings(),
                                bench.messages(),
                                bench.sources(),
                                bench.session(),
                                bench.reading(),
                                commands.dialogs,
                                bench.meter(),
                                commands.export)),
                new ViewEntry(
                        "Scope",
                        "What does the sound look like?",
                        true,
                        () -> new ScopeView(
                                bench.settings(),
                                bench.messages(),
                                bench.session(),
                                bench.playback(),
                                bench.reading(),
                                new PeakTable(bench.settings(), bench.messages(), bench.reading(), bench.focus()),
                                commands.export::exportPeaks)));
    }

    public void show() {
        Styling.showSized(stage);
    }

    /** A control keeps Space and the arrows if it takes text, or if the keyboard brought the focus to it. */
    private boolean focusWantsKeys() {
        Node owner = stage.getScene().getFocusOwner();
        boolean menuIsOpen = javafx.stage.Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip));
        return menuIsOpen
                || owner instanceof TextInputControl
                || owner instanceof Slider
                || (owner != null
                        && owner.isFocusVisible()
                        && !workspace.view.getValue().passesKeysOn(owner));
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            bench.messages().dismiss();
            workspace.focusView();
            return;
        }
        if (focusWantsKeys() || event.isAltDown()) {
            return;
        }
        if (event.isShiftDown()) {
            passToView(event);
            return;
        }
        switch (event.getCode()) {
            case SPACE -> bench.transport().toggle();
            case LEFT -> bench.transport().step(event.isShortcutDown() ? -LONG_STEP : -1);
            case RIGHT -> bench.transport().step(event.isShortcutDown() ? LONG_STEP : 1);
            default -> {
                passToView(event);
                return;
            }
        }
        event.consume();
    }

    /** A control that was merely clicked keeps the focus, but the keys still belong to the view. */
    private void passToView(KeyEvent event) {
        View view = workspace.view.getValue();
        KeyCode code = event.getCode();
        if (event.getTarget() instanceof Node target
                && !view.passesKeysOn(target)
                && view.keyTarget().getScene() != null
                && !event.isShortcutDown()
                && code != KeyCode.TAB
                && !code.isModifierKey()
                && !code.isFunctionKey()) {
            workspace.focusView();
            view.keyTarget().fireEvent(event);
            event.consume();
        }
    }

    /** Brackets are taken as typed, since many keyboards have no keys of their own for them. */
    private void typed(KeyEvent event) {
        if (!focusWantsKeys() && List.of("[", "]").contains(event.getCharacter())) {
            bench.sources().freeze();
            bench.session().markRange(event.getCharacter().equals("["));
        }
    }
}
