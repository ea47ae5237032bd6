package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Show;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;

/** Arranges the chosen view, with the timeline or the generator over its plots. */
final class Workspace extends SplitPane {
    private static final double SIDE_WIDTH = 480;
    private static final double LEAST_PLOT_WIDTH = 596;
    private static final double SPECTROGRAM_SHARE = 0.27;
    private static final double WAVEFORM_HEIGHT = 84;
    private static final double GENERATOR_HEIGHT = 104;

    final ObjectProperty<View> view;

    private final Settings settings;
    private final Sources sources;
    private final Node timeline;
    private final Node generator;
    private final SplitPane plots = new SplitPane();
    private List<Object> arrangement = List.of();

    Workspace(Settings settings, Sources sources, Node timeline, Node generator, View first) {
        this.settings = settings;
        this.sources = sources;
        this.timeline = timeline;
        this.generator = generator;
        this.view = new SimpleObjectProperty<>(first);
        plots.setOrientation(Orientation.VERTICAL);
        plots.setMinWidth(LEAST_PLOT_WIDTH);
        getItems().add(plots);
        Ui.watch(this::arrangeSide, view, settings.showsPeaks, widthProperty());
        Ui.watch(this::arrangePlots, view, settings.showsTimeline, settings.look, sources.current(), heightProperty());
    }

    private void arrangeSide() {
        Node side = view.get().panel();
        if (!settings.showsPeaks.get()) {
            getItems().retainAll(List.of(plots));
        } else if (!getItems().contains(side) && getWidth() > 0) {
            setResizableWithParent(side, false);
            getItems().retainAll(List.of(plots));
            getItems().add(side);
            setDividerPositions(1 - SIDE_WIDTH / getWidth());
        }
    }

    private void arrangePlots() {
        Node lower = view.get().plots();
        boolean generates = sources.is(Source.Kind.GENERATOR);
        boolean tall = generates || settings.look.get().has(Show.SPECTROGRAM);
        List<Node> wanted = generates
                ? List.of(generator, lower)
                : settings.showsTimeline.get() ? List.of(timeline, lower) : List.of(lower);
        if (!plots.getItems().equals(wanted)) {
            // Being moved takes the focus from the view.
            boolean focused = getScene() != null
                    && getScene().getFocusOwner() == view.get().keyTarget();
            plots.getItems().setAll(wanted);
            if (focused) {
                focusView();
            }
        }
        // The divider stays where the user put it until the panels or the window's height change.
        List<Object> now =
                List.of(wanted, tall, getScene() == null ? 0 : getScene().getHeight());
        if (!arrangement.equals(now) && getHeight() > 0) {
            arrangement = now;
            double share = generates
                    ? GENERATOR_HEIGHT / getHeight()
                    : tall ? SPECTROGRAM_SHARE : WAVEFORM_HEIGHT / getHeight();
            plots.setDividerPositions(share);
            // A split pane that is being resized first shares out the change by itself.
            Platform.runLater(() -> plots.setDividerPositions(share));
        }
    }

    void focusView() {
        view.get().keyTarget().requestFocus();
    }
}
