package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.table.TableRows;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.accuracy.AccuracyPane;
import dev.interbin.desktop.controls.Command;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.note.WholeNoteModel;
import dev.interbin.desktop.playback.OutputMenu;
import dev.interbin.desktop.profiles.ProfileMenu;
import dev.interbin.desktop.profiles.Profiles;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Method;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.language.Language;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.Theme;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.plot.spectrum.FrameView;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.WindowEvent;

/** The menu bar. */
final class Menus extends MenuBar {
    private static final String NEXT_START = "the language changes when Interbin is next started";

    private final ViewContext context;
    private final Workbench bench;
    private final Settings settings;
    private final Commands commands;
    private final Workspace workspace;

    Menus(ViewContext context, Commands commands, Workspace workspace) {
        this.context = context;
        this.bench = context.bench();
        this.settings = bench.settings;
        this.commands = commands;
        this.workspace = workspace;
        setUseSystemMenuBar(true);
        Dialogs dialogs = context.dialogs();
        getMenus()
                .addAll(
                        file(),
                        new EditMenu(context, commands),
                        source(),
                        analysis(),
                        view(),
                        new ProfileMenu(new Profiles(bench), dialogs),
                        menu(
                                "_Help",
                                MenuItems.item(
                                        "_Shortcuts and methods",
                                        "F1",
                                        () -> dialogs.show("Interbin help", new HelpPane(getMenus()))),
                                MenuItems.item(
                                        "_Error log",
                                        "",
                                        () -> dialogs.show("Error log", new ErrorLogPane(bench.messages.log())))));
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(tr(text), null, items);
    }

    private MenuItem needsFrame(String text, String keys, Runnable action) {
        return new Command(text, keys, action, commands.hasFrame).menuItem();
    }

    private Menu file() {
        Menu recent = menu("Open _recent");
        Runnable list = () -> {
            recent.getItems()
                    .setAll(settings.recentFiles().stream()
                            .map(path -> MenuItems.literal(path.toString(), () -> bench.sources.open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        };
        settings.recent.addListener((Observable changed) -> list.run());
        list.run();
        return menu(
                "_File",
                commands.open.menuItem(),
                recent,
                MenuItems.item(
                        "Open a _take…",
                        "",
                        () -> context.dialogs()
                                .openIn(bench.takes.folder(), "Audio and video", AudioFiles.EXTENSIONS)
                                .ifPresent(bench.sources::open)),
                commands.openSample.menuItem(),
                new SeparatorMenuItem(),
                commands.export.menuItem(),
                needsFrame("Export this frame’s _bins…", "Shortcut+Shift+E", context.export()::exportBins),
                needsFrame("_Copy table rows", "Shortcut+C", this::copy),
                new SeparatorMenuItem(),
                needsFrame("Save plots as _PNG…", "Shortcut+P", () -> workspace.savePicture(PictureFormat.PNG)),
                needsFrame("Save plots as _SVG…", "Shortcut+Shift+P", () -> workspace.savePicture(PictureFormat.SVG)),
                commands.saveSound.menuItem(),
                new SeparatorMenuItem(),
                MenuItems.item(
                        "_Quit",
                        "Shortcut+Q",
                        () -> getScene()
                                .getWindow()
                                .fireEvent(new WindowEvent(getScene().getWindow(), WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private void copy() {
        // On macOS the menu bar also gets the keys that a text field has already handled.
        if (getScene().getFocusOwner() instanceof TextInputControl field
                && !field.getSelectedText().isEmpty()) {
            return;
        }
        TableRows<?> content = workspace.parts().table().rowsToCopy();
        int count = content.rows().size();
        if (count > 0) {
            Clipboard.getSystemClipboard()
                    .setContent(
                            Map.of(DataFormat.PLAIN_TEXT, TableFormat.forClipboard(content, settings.csvStyle.get())));
        }
        bench.messages.report(
                count == 0
                        ? tr("Select the rows to copy")
                        : count == 1 ? tr("Copied 1 row") : tr("Copied {0} rows", count));
    }

    private Menu source() {
        OutputMenu output = new OutputMenu(settings, bench.tasks, bench.sound);
        Menu menu = menu("_Source");
        Stream.of(Source.Kind.values())
                .forEach(kind -> menu.getItems().add(commands.choose(kind).menuItem()));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        commands.goLive.menuItem(),
                        commands.record.menuItem(),
                        new SeparatorMenuItem(),
                        needsFrame("_Start the range here  [", "", bench.selection::startRangeHere),
                        needsFrame("_End the range here  ]", "", bench.selection::endRangeHere),
                        needsFrame("_Clear the range", "", () -> bench.selection.setRange(Optional.empty())),
                        new SeparatorMenuItem(),
                        commands.takePeaks.menuItem(),
                        commands.openTones.menuItem(),
                        commands.saveTones.menuItem(),
                        new SeparatorMenuItem(),
                        output);
        menu.setOnShowing(event -> output.refresh());
        return menu;
    }

    private Menu analysis() {
        Menu menu = menu("_Analysis");
        for (Method method : FrameView.ORDER) {
            menu.getItems()
                    .add(MenuItems.check(
                            method == Method.BIN ? "Largest bin, uninterpolated" : method.label(),
                            "",
                            settings.uses(method)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        needsFrame(
                                "_Partials of the whole note",
                                "Shortcut+N",
                                () -> WholeNoteModel.show(
                                        bench, workspace.view.getValue().noteAtCursor())),
                        commands.options.menuItem(),
                        MenuItems.item(
                                "_Accuracy…",
                                "Shortcut+Shift+A",
                                () -> context.dialogs().show("Accuracy", new AccuracyPane(bench, context.dialogs()))));
        return menu;
    }

    private Menu view() {
        Menu menu = menu("_View");
        Views.GROUPS.forEach(group -> menu.getItems()
                .add(MenuItems.item(
                        group.view().name(), Views.keyOf(group), () -> workspace.chosen.set(group.view()))));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        needsFrame("_Zoom to the peak", "Shortcut+Enter", bench.navigation::zoomToPeak),
                        needsFrame("Fit the sound, or show _everything", "Shortcut+0", () -> {
                            workspace.parts().plot().showEverything();
                            bench.timeline.reset();
                        }),
                        new SeparatorMenuItem(),
                        menu(
                                "_Panels",
                                MenuItems.check("_Timeline", "", settings.showsTimeline),
                                shown("_Spectrogram in the timeline", PlotOption.SPECTROGRAM),
                                shown("_QIFFT against PMI", PlotOption.METHODS),
                                shown("P_hase", PlotOption.PHASE),
                                shown("P_iano", PlotOption.PIANO),
                                MenuItems.check("Ta_ble", Workspace.PANEL_KEYS, workspace.showsPanel)),
                        new SeparatorMenuItem(),
                        shown("Peak la_bels", PlotOption.LABELS),
                        shown("P_MI’s interpolated spectrum", PlotOption.PMI_SPECTRUM),
                        shown("Note names and _keyboard", PlotOption.NOTES),
                        shown("_Note grid", PlotOption.NOTE_GRID),
                        shown("_Flats instead of sharps", PlotOption.FLATS),
                        shown("_Do, Re, Mi instead of C, D, E", PlotOption.SOLFEGE),
                        new SeparatorMenuItem(),
                        shown("_Unwrap phase", PlotOption.UNWRAPPED),
                        shown("Phase at the frame’s _start", PlotOption.PHASE_AT_START),
                        new SeparatorMenuItem(),
                        MenuItems.check(
                                "_Light theme",
                                "Shortcut+T",
                                DerivedProperty.field(
                                        settings.theme,
                                        theme -> theme == Theme.LIGHT,
                                        (old, light) -> light ? Theme.LIGHT : Theme.DARK)),
                        language());
        return menu;
    }

    /** Each language is named in its own words, so that someone who cannot read the current one can still find theirs. */
    private Menu language() {
        settings.language.addListener((property, before, now) ->
                bench.messages.tip(Optional.of(now.entries().getOrDefault(NEXT_START, NEXT_START))));
        return menu(
                "Lan_guage",
                MenuItems.option(tr("The system’s"), settings.language, Language.SYSTEM),
                MenuItems.option("English", settings.language, Language.ENGLISH),
                MenuItems.option("Русский", settings.language, Language.RUSSIAN));
    }

    private MenuItem shown(String text, PlotOption option) {
        return MenuItems.check(text, "", settings.shows(option));
    }
}
