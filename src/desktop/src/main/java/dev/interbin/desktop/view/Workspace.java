package dev.interbin.desktop.view;

import dev.interbin.desktop.model.Settings;
import dev.interbin.desktop.model.Source;
import dev.interbin.desktop.model.Workbench;
import dev.interbin.export.picture.PictureFormat;
import dev.interbin.plot.Show;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The plots and the panels around them. */
final class Workspace extends SplitPane {
    private static final double SIDE_WIDTH = 480;
    private static final double LEAST_PLOT_WIDTH = 596;
    private static final double SPECTROGRAM_SHARE = 0.27;
    private static final double WAVEFORM_HEIGHT = 84;
    private static final double GENERATOR_HEIGHT = 104;

    private final Workbench bench;
    private final Commands commands;
    private final SpectrumPane spectrum;
    private final TimelinePane timeline;
    private final GeneratorPane generator;
    private final PeakTable table;
    private final SplitPane plots = new SplitPane();
    private final VBox lower;
    private final VBox side;
    private List<Object> arrangement = List.of();

    Workspace(Workbench bench, Commands commands) {
        this.bench = bench;
        this.commands = commands;
        Settings settings = bench.settings();
        spectrum = new SpectrumPane(bench);
        timeline = new TimelinePane(bench);
        generator = new GeneratorPane(bench);
        table = new PeakTable(bench);
        lower = new VBox(new PlotBar(bench), spectrum);
        lower.setMinHeight(200);
        VBox.setVgrow(spectrum, Priority.ALWAYS);
        plots.setOrientation(Orientation.VERTICAL);
        plots.setMinWidth(LEAST_PLOT_WIDTH);

        TunerPane tuner = new TunerPane(bench);
        Ui.watch(() -> Ui.setShown(tuner, settings.showsTuner.get()), settings.showsTuner);
        PeakDetails details = new PeakDetails(bench);
        side = new VBox(tuner, table, details);
        side.setMinWidth(300);
        VBox.setVgrow(table, Priority.ALWAYS);
        setResizableWithParent(side, false);
        getItems().add(plots);
        Ui.watch(this::arrangeSide, settings.showsPeaks, widthProperty());
        Ui.watch(
                this::arrangePlots,
                settings.showsTimeline,
                settings.look,
                bench.sources().current(),
                heightProperty());
    }

    private void arrangeSide() {
        if (!bench.settings().showsPeaks.get()) {
            getItems().remove(side);
        } else if (!getItems().contains(side) && getWidth() > 0) {
            getItems().add(side);
            setDividerPositions(1 - SIDE_WIDTH / getWidth());
        }
    }

    private void arrangePlots() {
        boolean generates = bench.sources().is(Source.Kind.GENERATOR);
        boolean tall = generates || bench.settings().look.get().has(Show.SPECTROGRAM);
        List<Node> wanted = generates
                ? List.of(generator, lower)
                : bench.settings().showsTimeline.get() ? List.of(timeline, lower) : List.of(lower);
        if (!plots.getItems().equals(wanted)) {
            // Being moved takes the focus from the spectrum.
            boolean focused = getScene() != null && getScene().getFocusOwner() == spectrum;
            plots.getItems().setAll(wanted);
            if (focused) {
                spectrum.requestFocus();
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

    SpectrumPane spectrum() {
        return spectrum;
    }

    void copyRows() {
        table.copy();
    }

    void savePicture(PictureFormat format) {
        commands.savePicture(format, spectrum, timeline);
    }
}
