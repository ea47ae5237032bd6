package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.generator.Tones;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.spectrum.SpectrumFigure;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One frame's spectrum and its peaks. */
public final class SpectrumView implements View {
    private final SpectrumNavigation focus;
    private final SpectrumPane spectrum;
    private final PeakTable table;
    private final LegendBar bar;
    private final Runnable export;
    private final VBox panel;

    public SpectrumView(
            Settings settings,
            Messages messages,
            Sources sources,
            Session session,
            DisplayedFrame reading,
            SpectrumNavigation focus,
            Comparisons comparisons,
            Tones tones,
            Runnable export) {
        this.focus = focus;
        this.export = export;
        bar = new LegendBar(settings, sources, comparisons);
        spectrum = new SpectrumPane(settings, sources, session, reading, focus, comparisons, tones);
        table = new PeakTable(settings, messages, reading, focus);
        panel = new VBox(table, new PeakDetails(settings, reading, focus));
        VBox.setVgrow(table, Priority.ALWAYS);
    }

    @Override
    public Node bar() {
        return bar;
    }

    @Override
    public ObservableValue<Number> minPanelWidth() {
        return table.leastWidth();
    }

    @Override
    public void export() {
        export.run();
    }

    @Override
    public Node plots() {
        return spectrum;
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
    public Optional<Figure> figure() {
        return spectrum.figure().map(SpectrumFigure::withLegend);
    }

    @Override
    public boolean showsOneFrame() {
        return true;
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
