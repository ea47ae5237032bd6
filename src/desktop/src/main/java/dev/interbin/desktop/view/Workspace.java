package dev.interbin.desktop.view;

import dev.interbin.desktop.model.Settings;
import dev.interbin.desktop.model.Source;
import dev.interbin.desktop.model.Workbench;
import dev.interbin.export.picture.PictureFormat;
import dev.interbin.plot.Show;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The plots and the panels around them. */
final class Workspace extends SplitPane {
    private static final double SIDE_WIDTH = 480;
    private static final double SPECTROGRAM_SHARE = 0.27;
    private static final double WAVEFORM_HEIGHT = 84;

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
        plots.setMinWidth(540);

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
            plots.getItems().setAll(wanted);
        }
        if (!arrangement.equals(List.of(wanted, tall)) && getHeight() > 0) {
            arrangement = List.of(wanted, tall);
            plots.setDividerPositions(generates ? 0.17 : tall ? SPECTROGRAM_SHARE : WAVEFORM_HEIGHT / getHeight());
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
