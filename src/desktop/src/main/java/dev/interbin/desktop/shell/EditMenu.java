package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Command;
import dev.interbin.desktop.markers.MarkerDialog;
import dev.interbin.desktop.markers.Markers;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu for undo and the markers. */
final class EditMenu extends Menu {
    EditMenu(ViewContext context, Commands commands) {
        super(tr("_Edit"));
        Workbench bench = context.bench();
        Markers markers = bench.markers;
        MarkerDialog dialog = new MarkerDialog(markers, context.dialogs());
        ObservableValue<Boolean> any = markers.all().map(all -> !all.isEmpty());
        ObservableValue<Boolean> one = markers.selected().map(Optional::isPresent);
        getItems()
                .addAll(
                        step(bench, "_Undo", "Shortcut+Z", Document::undoable, Document::undo, "Undone: {0}"),
                        step(bench, "_Redo", "Shortcut+Shift+Z", Document::redoable, Document::redo, "Redone: {0}"),
                        new SeparatorMenuItem(),
                        commands.addMarker.menuItem(),
                        new Command(
                                        "_Change the marker…",
                                        "Shortcut+Shift+B",
                                        () -> markers.selected().get().ifPresent(dialog::change),
                                        one)
                                .menuItem(),
                        new Command(
                                        "_Delete the marker",
                                        "Shortcut+Shift+D",
                                        () -> markers.selected().get().ifPresent(markers::delete),
                                        one)
                                .menuItem(),
                        new Command("_Previous marker", "Alt+Left", () -> markers.visitNext(-1), any).menuItem(),
                        new Command("_Next marker", "Alt+Right", () -> markers.visitNext(1), any).menuItem(),
                        new SeparatorMenuItem(),
                        new Command(
                                        "_Import Audacity labels…",
                                        "",
                                        () -> context.dialogs()
                                                .open("Audacity labels", List.of("txt"))
                                                .ifPresent(markers::importLabels),
                                        commands.addMarker.enabled())
                                .menuItem(),
                        new Command(
                                        "_Export Audacity labels…",
                                        "",
                                        () -> context.export()
                                                .saveLabels(markers.all().getValue()),
                                        any)
                                .menuItem());
    }

    /** Returns Undo or Redo. It says in the status line which change it was. */
    private static MenuItem step(
            Workbench bench,
            String text,
            String keys,
            Function<Document, Optional<String>> change,
            Consumer<Document> move,
            String report) {
        return new Command(
                        text,
                        keys,
                        () -> bench.sources
                                .document()
                                .ifPresent(document -> change.apply(document).ifPresent(name -> {
                                    move.accept(document);
                                    bench.messages.report(tr(report, name));
                                })),
                        bench.sources
                                .version()
                                .map(version ->
                                        bench.sources.document().flatMap(change).isPresent()))
                .menuItem();
    }
}
