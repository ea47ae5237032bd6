package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.language.Text;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A short account of the methods, beside the shortcuts: the common ones, each view's own, and the menus'. */
final class HelpPane extends HBox {
    /** Each line is translated on its own. */
    private static final String SHORTCUTS = """
            Space|Play or pause; freeze live sound
            ← →|Previous or next frame; with Ctrl, ten frames
            [ ]|Start or end the range at this frame
            + −|Zoom in or out
            Page Up, Down|Zoom the vertical axis
            Wheel|Zoom about the mouse; with Shift, the vertical axis
            Drag, Shift + arrows|Pan
            Home, double click|Fit the sound; again, show everything
            Double click|On a note, a track or a range: loop it
            Shift+drag, right drag|Zoom to a rectangle; on the timeline, mark a range
            F10, Tab, Escape|Menus; next control; back to the plot""";

    private final GridPane keys = new GridPane(14, 5);

    HelpPane(List<Menu> menus) {
        super(28);
        VBox methods = new VBox(
                6,
                Ui.paragraph(
                        "A spectrum has bins only every so many hertz, and a tone usually lies between two. Three methods find it there."));
        methods.getChildren()
                .addAll(
                        Ui.label("QIFFT", "heading", "qifft"),
                        Ui.paragraph(
                                "Puts a parabola through the three highest windowed bins. Fast and robust; more padding shrinks its small bias."),
                        Ui.label("PMI", "heading", "pmi"),
                        Ui.paragraph(
                                "Finds the two unwindowed bins on either side of the tone by the jump in their phases, and interpolates between them by their magnitudes. Leakage from other tones biases it. From “Riddles of the fast Fourier transform”, by the author of Solfeggio; free for educational and non-commercial use."),
                        Ui.label("Fit", "heading", "fit"),
                        Ui.paragraph(
                                "Fits all partials to the frame at once. It is as accurate as the noise allows, and gives error bars. Where the methods disagree, trust this one."));
        methods.setPrefWidth(290);
        addLines("Everywhere", SHORTCUTS);
        Views.ALL.forEach(view -> addLines(view.name(), view.shortcuts()));
        addLines("Menus", "");
        menus.forEach(this::addAccelerators);
        ScrollPane scroll = new ScrollPane(keys);
        scroll.setPrefViewportHeight(500);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        keys.setPadding(new Insets(0, 18, 0, 0));
        setPadding(new Insets(18));
        getChildren().addAll(methods, scroll);
        setId("help-view");
    }

    private void addLines(String heading, String lines) {
        Label title = Ui.label(heading, "heading");
        title.setPadding(new Insets(keys.getRowCount() == 0 ? 0 : 12, 0, 0, 0));
        keys.addRow(keys.getRowCount(), title);
        lines.lines().map(Text::tr).map(line -> line.split("\\|", 2)).forEach(cells -> addRow(cells[0], cells[1]));
    }

    private void addAccelerators(MenuItem item) {
        if (item instanceof Menu menu) {
            menu.getItems().forEach(this::addAccelerators);
        } else if (item.getAccelerator() != null) {
            addRow(item.getAccelerator().getDisplayText(), item.getText().replace("_", ""));
        }
    }

    private void addRow(String key, String effect) {
        keys.addRow(keys.getRowCount(), new Label(key), Ui.label(effect, "muted"));
    }
}
