package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.synthesis.TrackChange;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** The spectrogram with the partials' tracks drawn over it, beside a list of the tracks. */
public final class SpectrogramView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            Tracks.VIEW,
            "How do the partials move?",
            ViewDefinition.FrameUse.ALL,
            """
            Click, Shift+drag|Select a track, or all in a rectangle; with Ctrl, add them
            Enter|Zoom to the selected tracks
            Delete, C|Delete the selected tracks; change their level or frequency""",
            Tracks::new,
            SpectrogramView::new);

    private final Tracks tracks;
    private final Parts parts;

    private SpectrogramView(ViewContext context) {
        Workbench bench = context.bench();

        tracks = bench.model(Tracks.class);
        Runnable change = () -> TrackChangeDialog.show(context.dialogs(), tracks.editor);
        SpectrogramPane plot = new SpectrogramPane(bench, tracks, change);
        TrackTable table = new TrackTable(bench, tracks);
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!event.getCode().isNavigationKey()) {
                plot.key(event);
            }
        });
        parts = new Parts(
                new SpectrogramBar(bench.settings, bench.messages),
                Ui.column(plot, plot, selectionRow(change)),
                plot,
                table,
                table,
                () -> new TrackExports(context, tracks).offer());
    }

    private Node selectionRow(Runnable change) {
        Label state = Ui.label("", "muted");
        state.setId("track-state");
        state.setWrapText(true);
        state.setPrefWidth(180);
        state.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(state, Priority.ALWAYS);
        List<Button> edits = List.of(
                Ui.button(
                        "Change…",
                        Feather.SLIDERS,
                        "Make the selected tracks louder or softer, or transpose them (C)",
                        change),
                Ui.button(
                        "Delete",
                        Feather.TRASH_2,
                        "Take the selected tracks out of the sound (Delete)",
                        () -> tracks.editor.apply(TrackChange.DELETE)));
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
        Ui.nowAndOnChange(
                () -> {
                    int count = tracks.selected().get().size();
                    double done = tracks.task.progress().get();
                    state.setText(tracks.state().get()
                            + (done < 1
                                    ? " " + (int) (100 * done) + "%"
                                    : count > 0
                                            ? tr("  ·  {0} selected", count)
                                            : tracks.all().isEmpty() ? "" : tr("  ·  click to select")));
                    buttons.forEach(button -> button.setDisable(count == 0));
                    edits.forEach(button -> button.setDisable(!tracks.editor.canEdit()));
                },
                tracks.state(),
                tracks.task.progress(),
                tracks.selected(),
                tracks.task.result(),
                tracks.task.busy());
        HBox row = new Bar("selection-row", state);
        row.getChildren().addAll(edits);
        row.getChildren().addAll(buttons);

        return row;
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public ObservableValue<Number> progress() {
        return tracks.editor.progress();
    }
}
