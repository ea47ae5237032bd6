package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.timeline.SpectrogramFeed;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** How the partials move: the spectrogram under their tracks, beside the list of those. */
public final class SpectrogramView implements View {
    private final Settings settings;
    private final Messages messages;
    private final Session session;
    private final TimelineModel timeline;
    private final Tracks tracks;
    private final ExportCommands export;
    private final SpectrogramBar bar;
    private final SpectrogramPane pane;
    private final TrackTable table;
    private final VBox plots;

    public SpectrogramView(
            Settings settings,
            Messages messages,
            Sources sources,
            Session session,
            Transport transport,
            TimelineModel timeline,
            SpectrogramFeed feed,
            Tracks tracks,
            ExportCommands export) {
        this.settings = settings;
        this.messages = messages;
        this.session = session;
        this.timeline = timeline;
        this.tracks = tracks;
        this.export = export;
        bar = new SpectrogramBar(settings, messages);
        pane = new SpectrogramPane(settings, sources, session, transport, timeline, feed, tracks);
        table = new TrackTable(settings, tracks);
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!event.getCode().isNavigationKey()) {
                pane.key(event);
            }
        });
        plots = new VBox(pane, selectionRow());
        plots.setMinSize(0, 0);
        VBox.setVgrow(pane, Priority.ALWAYS);
        Ui.watch(() -> tracks.active.set(plots.getScene() != null), plots.sceneProperty());
    }

    private Node selectionRow() {
        Label state = Ui.label("", "muted");
        state.setId("track-state");
        state.setWrapText(true);
        List<Button> buttons = List.of(
                Ui.button(
                        "Hear alone",
                        Feather.PLAY,
                        "Play only the selected tracks",
                        () -> tracks.hear(Playback.Part.PEAKS)),
                Ui.button(
                        "Hear without",
                        Feather.PLAY,
                        "Play the sound without the selected tracks",
                        () -> tracks.hear(Playback.Part.RESIDUAL)),
                Ui.iconButton("Clear selection", Feather.X, "Select no track", () -> tracks.select(List.of())));
        Ui.watch(
                () -> {
                    int count = tracks.selected().get().size();
                    double done = tracks.progress().get();
                    state.setText(tracks.state().get()
                            + (done < 1
                                    ? " " + (int) (100 * done) + "%"
                                    : count > 0
                                            ? tr("  ·  {0} selected", count)
                                            : tracks.all().get().isEmpty() ? "" : tr("  ·  click to select")));
                    buttons.forEach(button -> button.setDisable(count == 0));
                },
                tracks.state(),
                tracks.progress(),
                tracks.selected(),
                tracks.all());
        HBox row = Ui.row(state, Ui.spring());
        row.getChildren().addAll(buttons);
        row.getStyleClass().add("selection-row");
        return row;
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
        return pane;
    }

    @Override
    public boolean passesKeysOn(Node node) {
        return node == pane || node == table;
    }

    @Override
    public ObservableValue<String> readout() {
        return pane.readout();
    }

    @Override
    public Optional<Figure> figure() {
        return pane.figure();
    }

    @Override
    public boolean showsOneFrame() {
        return false;
    }

    @Override
    public Box box() {
        return pane.box();
    }

    @Override
    public void showEverything() {
        timeline.reset();
    }

    @Override
    public void copy() {
        Set<PartialTrack> chosen = tracks.selected().get();
        if (chosen.isEmpty()) {
            messages.report("Select the tracks to copy");
            return;
        }
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        TableFormat.forClipboard(
                                TrackAnalysis.TABLE,
                                TrackAnalysis.rowsOf(chosen, session.channel.get()),
                                settings.csvStyle.get())));
        messages.report(chosen.size() == 1 ? tr("Copied 1 track") : tr("Copied {0} tracks", chosen.size()));
    }

    @Override
    public void export() {
        new TrackExports(export, tracks.selected().get(), settings.autoFrame.get()).offer();
    }
}
