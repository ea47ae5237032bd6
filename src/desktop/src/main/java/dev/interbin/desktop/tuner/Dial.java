package dev.interbin.desktop.tuner;

import dev.interbin.desktop.controls.PlotCanvas;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.pitch.NeedleFigure;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The large display above the piano roll: a name on the left, and needles on the right. Everything in it scales with its height. */
abstract class Dial extends HBox {
    final Settings settings;
    final PlotCanvas needles;
    private final Region name;
    private NeedleFigure figure;

    Dial(Settings settings, Region name) {
        this.settings = settings;
        this.name = name;
        figure = new NeedleFigure(settings.theme.get(), List.of(), 1);
        needles = new PlotCanvas(() -> Optional.of(figure));
        Ui.identify(this, "Dial", "The notes at the cursor, and how far each is out of tune");
        getStyleClass().add("dial");
        name.setMinHeight(0);
        getChildren().add(name);
    }

    void setSize(double height) {
        setMinHeight(height);
        setPrefHeight(height);
        name.setMinWidth(1.25 * height);
        name.setPrefWidth(1.25 * height);
        setStyle("-fx-font-size: " + Math.round(height / 12) + "px;");
    }

    /** Shows a needle for each note, from the top down. */
    final void showNeedles(List<PlayedNote> notes, int rows) {
        PlotStyle style = settings.style.get();
        NeedleFigure now = new NeedleFigure(
                style.theme(),
                notes.stream().map(note -> NeedleFigure.Needle.of(note, style)).toList(),
                rows);
        if (!now.equals(figure)) {
            figure = now;
            needles.repaint();
        }
    }
}
