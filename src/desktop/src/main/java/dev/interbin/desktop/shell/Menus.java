package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.playback.OutputMenu;
import dev.interbin.desktop.profiles.ProfileMenu;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.timeline.TimelinePane;
import dev.interbin.engine.Method;
import dev.interbin.language.Language;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.Theme;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.plot.spectrum.FrameView;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;

/** The menu bar. */
final class Menus extends MenuBar {
    private static final String NEXT_START = "the language changes when Interbin is next started";

    private final Workbench bench;
    private final Settings settings;

    Menus(Workbench bench, Commands commands, Workspace workspace, TimelinePane timeline) {
        this.bench = bench;
        this.settings = bench.settings();
        setUseSystemMenuBar(true);
        getMenus()
                .addAll(
                        file(commands, workspace, timeline),
                        sound(commands),
                        analysis(commands),
                        view(workspace),
                        new ProfileMenu(bench.profiles(), commands.dialogs),
                        menu(
                                "_Help",
                                MenuItems.item("_Shortcuts and methods", "F1", commands::showHelp),
                                MenuItems.item("_Error log", "", commands::showErrorLog)));
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(tr(text), null, items);
    }

    private MenuItem needsFrame(String text, String keys, Runnable action) {
        MenuItem item = MenuItems.item(text, keys, action);
        Ui.watch(
                () -> item.setDisable(bench.session().frame().isEmpty()),
                bench.session().shown());
        return item;
    }

    private Menu file(Commands commands, Workspace workspace, TimelinePane timeline) {
        ObservableValue<View> view = workspace.view;
        Menu recent = menu("Open _recent");
        Runnable list = () -> {
            recent.getItems()
                    .setAll(settings.recentFiles.stream()
                            .map(path -> MenuItems.literal(
                                    path.toString(), () -> bench.sources().open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        };
        settings.recentFiles.addListener((ListChangeListener<Path>) change -> list.run());
        list.run();
        return menu(
                "_File",
                MenuItems.item("_Open…", "Shortcut+O", commands.source::open),
                recent,
                MenuItems.item("Open the s_ample", "", bench.sources()::openSample),
                new SeparatorMenuItem(),
                needsFrame("_Export…", "Shortcut+E", () -> view.getValue().export()),
                needsFrame("Export this frame’s _bins…", "Shortcut+Shift+E", commands.export::exportBins),
                needsFrame("_Copy table rows", "Shortcut+C", () -> copy(view.getValue())),
                new SeparatorMenuItem(),
                needsFrame(
                        "Save plots as _PNG…",
                        "Shortcut+P",
                        () -> commands.savePicture(PictureFormat.PNG, workspace, timeline)),
                needsFrame(
                        "Save plots as _SVG…",
                        "Shortcut+Shift+P",
                        () -> commands.savePicture(PictureFormat.SVG, workspace, timeline)),
                needsFrame("Save sound as _WAV…", "", commands.export::saveSound),
                new SeparatorMenuItem(),
                MenuItems.item("_Quit", "Shortcut+Q", commands::quit));
    }

    /** The menu bar of macOS also gets the keys that a text field has used. */
    private void copy(View view) {
        if (!(getScene().getFocusOwner() instanceof TextInputControl field)
                || field.getSelectedText().isEmpty()) {
            view.copy();
        }
    }

    private Menu sound(Commands commands) {
        OutputMenu output = new OutputMenu(settings, bench.messages(), bench.sound());
        Menu menu = menu(
                "_Source",
                MenuItems.item("_File", "Shortcut+1", () -> commands.choose(Source.Kind.FILE)),
                MenuItems.item("_Microphone", "Shortcut+2", () -> commands.choose(Source.Kind.MICROPHONE)),
                MenuItems.item("_Generator", "Shortcut+3", () -> commands.choose(Source.Kind.GENERATOR)),
                new SeparatorMenuItem(),
                needsFrame("_Start the range here  [", "", () -> bench.session().markRange(true)),
                needsFrame("_End the range here  ]", "", () -> bench.session().markRange(false)),
                needsFrame("_Clear the range", "", () -> bench.session().range.set(Optional.empty())),
                new SeparatorMenuItem(),
                needsFrame("Send this frame’s _peaks to the generator", "Shortcut+G", bench.tones()::takePeaks),
                MenuItems.item("_Open tone list…", "", commands.generator::openTones),
                MenuItems.item("Save _tone list…", "", commands.generator::saveTones),
                new SeparatorMenuItem(),
                output);
        menu.setOnShowing(event -> output.refresh());
        return menu;
    }

    private Menu analysis(Commands commands) {
        Menu menu = menu("_Analysis");
        for (Method method : FrameView.ORDER) {
            CheckMenuItem item =
                    new CheckMenuItem(method == Method.BIN ? tr("Largest bin, uninterpolated") : tr(method.label()));
            Ui.link(
                    item.selectedProperty(),
                    settings.analysis,
                    () -> settings.analysis.get().methods().contains(method),
                    on -> settings.use(method, on));
            menu.getItems().add(item);
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        MenuItems.item("_Options…", "Shortcut+Comma", commands::showOptions),
                        MenuItems.item("_Accuracy…", "Shortcut+Shift+A", commands::showAccuracy));
        return menu;
    }

    private Menu view(Workspace workspace) {
        CheckMenuItem light = MenuItems.withKeys(new CheckMenuItem(tr("_Light theme")), "Shortcut+T");
        Ui.link(
                light.selectedProperty(),
                settings.style,
                () -> settings.style.get().theme() == Theme.LIGHT,
                on -> settings.setTheme(on ? Theme.LIGHT : Theme.DARK));
        Menu menu = menu("_View");
        for (ViewEntry entry : workspace.entries) {
            menu.getItems().add(MenuItems.item(entry.name(), workspace.keyOf(entry), () -> workspace.choose(entry)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        needsFrame("_Zoom to the peak", "Shortcut+Enter", bench.focus()::zoomToPeak),
                        needsFrame("Fit the sound, or show _everything", "Shortcut+0", () -> {
                            workspace.view.getValue().showEverything();
                            bench.timeline().reset();
                        }),
                        new SeparatorMenuItem(),
                        menu(
                                "_Panels",
                                panel("_Timeline", settings.showsTimeline),
                                shown("_Spectrogram in the timeline", PlotOption.SPECTROGRAM),
                                shown("P_hase", PlotOption.PHASE),
                                shown("P_iano", PlotOption.PIANO),
                                MenuItems.withKeys(panel("Ta_ble", workspace.showsPanel), "Shortcut+L")),
                        new SeparatorMenuItem(),
                        shown("Peak la_bels", PlotOption.LABELS),
                        shown("P_MI’s interpolated spectrum", PlotOption.PMI_SPECTRUM),
                        shown("_Note grid", PlotOption.NOTE_GRID),
                        shown("_Flats instead of sharps", PlotOption.FLATS),
                        new SeparatorMenuItem(),
                        shown("_Unwrap phase", PlotOption.UNWRAPPED),
                        shown("Phase at the frame’s _start", PlotOption.PHASE_AT_START),
                        new SeparatorMenuItem(),
                        light,
                        language());
        return menu;
    }

    /** The languages have their own names, which someone who cannot read the present one still knows. */
    private Menu language() {
        settings.language.addListener((property, before, now) ->
                bench.messages().tip(Optional.of(now.entries().getOrDefault(NEXT_START, NEXT_START))));
        return menu(
                "Lan_guage",
                MenuItems.option(tr("The system’s"), settings.language, Language.SYSTEM),
                MenuItems.option("English", settings.language, Language.ENGLISH),
                MenuItems.option("Русский", settings.language, Language.RUSSIAN));
    }

    private MenuItem shown(String text, PlotOption what) {
        CheckMenuItem item = new CheckMenuItem(tr(text));
        Ui.link(
                item.selectedProperty(),
                settings.style,
                () -> settings.style.get().has(what),
                on -> settings.show(what, on));
        return item;
    }

    private static MenuItem panel(String text, BooleanProperty shown) {
        CheckMenuItem item = new CheckMenuItem(tr(text));
        item.selectedProperty().bindBidirectional(shown);
        return item;
    }
}
