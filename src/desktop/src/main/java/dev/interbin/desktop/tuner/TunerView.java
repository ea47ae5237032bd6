package dev.interbin.desktop.tuner;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A tuner's dial above a piano roll, beside a list of the notes. It serves both modes: one voice, and chords. */
public final class TunerView implements View {
    public static final ViewDefinition ONE_VOICE = new ViewDefinition(
            Tuner.VIEW,
            "Which note is it, and is it in tune?",
            ViewDefinition.FrameUse.NONE,
            """
            ↑ ↓|Previous or next note; with Shift, add it to the selection
            Delete  M|Delete the selected notes; merge them""",
            Tuner::new,
            context -> {
                Tuner tuner = context.bench().model(Tuner.class);
                return new TunerView(context, tuner, new VoiceDial(context.bench().settings, tuner));
            });

    public static final ViewDefinition CHORDS = new ViewDefinition(
            ChordTuner.VIEW,
            "Which notes sound together, and is each in tune?",
            ViewDefinition.FrameUse.NONE,
            "",
            ChordTuner::new,
            context -> {
                ChordTuner tuner = context.bench().model(ChordTuner.class);
                return new TunerView(context, tuner, new ChordDial(context.bench().settings, tuner));
            });

    /** The dial is no taller than these fractions of the main area's height and width. */
    private static final double DIAL_PER_HEIGHT = 0.36;

    private static final double DIAL_PER_WIDTH = 0.24;

    private final NoteModel model;
    private final Parts parts;

    private TunerView(ViewContext context, NoteModel model, Dial dial) {
        Workbench bench = context.bench();
        this.model = model;
        PitchPane plot = new PitchPane(bench, model);
        NoteTable table = new NoteTable(bench, model);
        VBox main = Ui.column(plot, dial, new NoteBar(bench, model), plot);
        Stream.of(plot, table).forEach(node -> node.addEventHandler(KeyEvent.KEY_PRESSED, this::correct));
        Ui.nowAndOnChange(
                () -> dial.setSize(Math.rint(
                        Math.max(96, Math.min(DIAL_PER_HEIGHT * main.getHeight(), DIAL_PER_WIDTH * main.getWidth())))),
                main.layoutBoundsProperty());

        this.parts = new Parts(
                new TuningBar(bench.settings, bench.messages),
                main,
                plot,
                table,
                table,
                () -> TunerExports.offer(context, model));
    }

    private void correct(KeyEvent event) {
        if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            model.deleteSelected();
        } else if (event.getCode() == KeyCode.M && !event.isShortcutDown() && !event.isAltDown()) {
            model.mergeSelected();
        }
    }

    @Override
    public ObservableValue<Number> progress() {
        return model.task.progress();
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public Optional<Span> noteAtCursor() {
        return model.noteAtCursor();
    }
}
