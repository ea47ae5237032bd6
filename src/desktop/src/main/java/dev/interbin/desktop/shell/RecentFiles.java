package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.view.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.Observable;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;

/** The start page's list of recent files. One that is missing stays listed, since its disk may only be unplugged. */
final class RecentFiles extends GridPane {
    private static final int MAX_SHOWN = 6;
    private static final double COLUMN_WIDTH = 300;

    private final Workbench bench;

    RecentFiles(Workbench bench) {
        super(14, 0);
        this.bench = bench;
        setId("recent-files");
        setAlignment(Pos.CENTER);
        // A network drive may take long to answer.
        BackgroundTask checker = bench.tasks.create("recent-files");
        Runnable update = () -> {
            List<Path> files =
                    bench.settings.recentFiles().stream().limit(MAX_SHOWN).toList();
            fill(files, List.of());
            checker.submit(
                    listener ->
                            files.stream().filter(file -> !Files.exists(file)).toList(),
                    missing -> fill(files, missing));
        };
        bench.settings.recent.addListener((Observable changed) -> {
            if (bench.sources.current().get().isEmpty()) {
                update.run();
            }
        });
        update.run();
    }

    private void fill(List<Path> files, List<Path> missing) {
        getChildren().clear();
        Ui.setShown(this, !files.isEmpty());
        addRow(0, Ui.label("Recent files", "heading"));
        for (Path file : files) {
            Hyperlink link = new Hyperlink(Problem.oneLine(String.valueOf(file.getFileName())));
            link.setMnemonicParsing(false);
            link.setMaxWidth(COLUMN_WIDTH);
            link.setTooltip(new Tooltip(file.toString()));
            link.setOnAction(event -> bench.sources.open(file));
            Label folder = Ui.label("", missing.contains(file) ? "danger" : "muted");
            String parent = Problem.oneLine(String.valueOf(file.getParent()));
            folder.setText(missing.contains(file) ? tr("{0} (not found)", parent) : parent);
            folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            folder.setMaxWidth(COLUMN_WIDTH);
            addRow(getRowCount(), link, folder);
        }
    }
}
