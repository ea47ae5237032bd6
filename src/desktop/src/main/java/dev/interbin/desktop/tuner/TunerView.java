package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.NoteAnalysis;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Which note it is, and whether it is in tune: a dial over the pitch curve, beside the notes. */
public final class TunerView implements View {
    /** The dial's share of the height, and of the width at most. */
    private static final double DIAL_FRACTION = 0.36;

    private static final double DIAL_WIDTH_FRACTION = 0.24;

    private final Settings settings;
    private final Messages messages;
    private final TuningBar bar;
    private final PitchPane curve;
    private final NoteTable table;
    private final VBox plots;
    private final ExportCommands export;

    public TunerView(
            Settings settings,
            Messages messages,
            Sources sources,
            Session session,
            Transport transport,
            TimelineModel timeline,
            Tuner tuner,
            ExportCommands export) {
        this.settings = settings;
        this.messages = messages;
        this.export = export;
        bar = new TuningBar(settings, messages);
        curve = new PitchPane(settings, sources, session, transport, timeline, tuner);
        table = new NoteTable(settings, sources, session, transport, tuner);
        Dial dial = new Dial(settings, tuner);
        plots = new VBox(dial, curve);
        plots.setMinSize(0, 0);
        VBox.setVgrow(curve, Priority.ALWAYS);
        Ui.watch(
                () -> dial.setSize(Math.rint(Math.max(
                        96, Math.min(DIAL_FRACTION * plots.getHeight(), DIAL_WIDTH_FRACTION * plots.getWidth())))),
                plots.layoutBoundsProperty());
        Ui.watch(() -> tuner.active.set(plots.getScene() != null), plots.sceneProperty());
    }

    @Override
    public Node bar() {
        return bar;
    }

    @Override
    public Node plots() {
        return plots;
    }

    @Override
    public Node panel() {
        return table;
    }

    @Override
    public ObservableValue<Number> minPanelWidth() {
        return new SimpleDoubleProperty(table.columnsWidth());
    }

    @Override
    public Node keyTarget() {
        return curve;
    }

    @Override
    public boolean passesKeysOn(Node node) {
        return node == curve || node == table;
    }

    @Override
    public ObservableValue<String> readout() {
        return curve.readout();
    }

    @Override
    public Optional<Figure> figure() {
        return Optional.of(curve.current());
    }

    @Override
    public boolean showsOneFrame() {
        return false;
    }

    @Override
    public Box box() {
        return curve.box();
    }

    @Override
    public void showEverything() {
        curve.showEverything();
    }

    @Override
    public void copy() {
        List<PlayedNote> notes = table.chosen();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        TableFormat.forClipboard(
                                NoteAnalysis.table(settings.style.get().tuning()), notes, settings.csvStyle.get())));
        messages.report(notes.size() == 1 ? tr("Copied 1 row") : tr("Copied {0} rows", notes.size()));
    }

    @Override
    public void export() {
        TunerExports.offer(export, settings.style.get().tuning());
    }
}
