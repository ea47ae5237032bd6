package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.generator.Tones;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Box;
import dev.interbin.plot.spectrum.SpectrumFigure;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One frame's spectrum and its peaks. */
public final class SpectrumView implements View {
    private final Focus focus;
    private final SpectrumPane spectrum;
    private final PeakTable table;
    private final VBox plots;
    private final VBox panel;

    /** The heading stands over the table. */
    public SpectrumView(
            Settings settings,
            Messages messages,
            Sources sources,
            Session session,
            Focus focus,
            Comparisons comparisons,
            Tones tones,
            Transport transport,
            Node heading) {
        this.focus = focus;
        spectrum = new SpectrumPane(settings, sources, session, focus, comparisons, tones);
        table = new PeakTable(settings, messages, sources, session, focus, transport);
        plots = new VBox(new PlotBar(settings, comparisons), spectrum);
        plots.setMinHeight(200);
        VBox.setVgrow(spectrum, Priority.ALWAYS);
        panel = new VBox(heading, table, new PeakDetails(settings, session, focus, transport));
        panel.setMinWidth(300);
        VBox.setVgrow(table, Priority.ALWAYS);
    }

    @Override
    public String name() {
        return "Spectrum";
    }

    @Override
    public Node plots() {
        return plots;
    }

    @Override
    public Node panel() {
        return panel;
    }

    @Override
    public Node keyTarget() {
        return spectrum;
    }

    @Override
    public boolean passesKeysOn(Node node) {
        return node == spectrum || node == table;
    }

    @Override
    public ObservableValue<String> readout() {
        return spectrum.readout();
    }

    @Override
    public Optional<SpectrumFigure> figure() {
        return spectrum.figure();
    }

    @Override
    public Box box() {
        return spectrum.box();
    }

    @Override
    public void showEverything() {
        focus.reset();
    }

    @Override
    public void copy() {
        table.copy();
    }
}
