package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.note.WholeNoteModel;
import dev.interbin.desktop.playback.Throttle;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.ReferencePitch;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Digits;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;

/** The row above the piano roll: the reference pitch that was played, and what can be done with the selected notes. */
final class NoteBar extends Bar {
    private final Workbench bench;
    private final NoteModel model;
    private final Label played = Ui.named(
            Ui.label(""),
            "Played reference",
            "The A4 that fits the notes best: those of the range, or of the whole sound");
    private final Button judge;
    private final Button back;
    private double playedHz = Double.NaN;

    /** The A4 that was set before the played one took its place. */
    private double formerHz = Double.NaN;

    NoteBar(Workbench bench, NoteModel model) {
        super("note-bar");
        this.bench = bench;
        this.model = model;
        judge = Ui.button("Judge against it", Feather.CROSSHAIR, "Set A4 to the reference that was played", () -> {
            formerHz = Double.isNaN(formerHz) ? bench.settings.a4Hz.get() : formerHz;
            bench.settings.a4Hz.set(playedHz);
        });
        back = Ui.button("Restore A4", Feather.ROTATE_CCW, "Set A4 back to what it was", () -> {
            double hz = formerHz;
            formerHz = Double.NaN;
            bench.settings.a4Hz.set(hz);
            showReference();
        });
        Button merge = Ui.button(
                "Merge",
                Feather.LINK,
                "Join the selected parts into one note (M). Ctrl+click or Shift+↓ selects several",
                model::mergeSelected);
        Button delete = Ui.button(
                "Delete",
                Feather.TRASH_2,
                "Take the selected notes out of the list and its exports (Delete)",
                model::deleteSelected);
        getChildren()
                .addAll(
                        played,
                        judge,
                        back,
                        Ui.spacer(),
                        merge,
                        delete,
                        Ui.button(
                                "Partials",
                                Feather.BAR_CHART_2,
                                "Show the partials of the note at the cursor, with their decays",
                                () -> WholeNoteModel.show(bench, model.noteAtCursor())));
        Ui.nowAndOnChange(
                () -> Stream.of(merge, delete)
                        .forEach(
                                button -> button.setDisable(model.selected.get().isEmpty())),
                model.selected);
        Ui.nowAndOnChangeWhileShown(
                this,
                new Throttle(bench.transport, 500, this::showReference),
                model.shown(),
                bench.settings.tuning,
                bench.selection.observe(UiSelection::range));
    }

    private void showReference() {
        Span span = bench.selection.range().orElse(Span.WHOLE);
        Tuning tuning = bench.settings.tuning.get();
        Optional<ReferencePitch> reference =
                ReferencePitch.of(model.notes().between(span.fromSeconds(), span.toSeconds()), tuning);
        int decimals = reference.filter(found -> found.deviationHz() < 0.3).isPresent() ? 1 : 0;
        double scale = Math.pow(10, decimals);
        playedHz =
                reference.map(found -> Math.rint(scale * found.a4Hz()) / scale).orElse(Double.NaN);
        played.setText(reference.isPresent() ? tr("Played to A ≈ {0} Hz", Digits.fixed(playedHz, decimals)) : "");
        Ui.setShown(judge, playedHz != tuning.a4Hz() && playedHz >= 100 && playedHz <= 1000);
        Ui.setShown(back, !Double.isNaN(formerHz) && formerHz != tuning.a4Hz());
    }
}
