package dev.interbin.desktop.tuner;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.note.WholeNoteModel;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A tuner's dial above the pitch curve, beside a list of the notes. */
public final class TunerView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            Tuner.VIEW,
            "Which note is it, and is it in tune?",
            ViewDefinition.FrameUse.NONE,
            "↑ ↓|Previous or next note",
            Tuner::new,
            TunerView::new);

    /** The dial is no taller than these fractions of the main area's height and width. */
    private static final double DIAL_PER_HEIGHT = 0.36;

    private static final double DIAL_PER_WIDTH = 0.24;

    private final Tuner tuner;
    private final Parts parts;

    private TunerView(ViewContext context) {
        Workbench bench = context.bench();
        tuner = bench.model(Tuner.class);
        PitchPane plot = new PitchPane(bench, tuner);
        NoteTable table = new NoteTable(bench, tuner);
        Dial dial = new Dial(bench.settings, tuner);
        VBox main = Ui.column(plot, dial, plot);
        Ui.nowAndOnChange(
                () -> dial.setSize(Math.rint(
                        Math.max(96, Math.min(DIAL_PER_HEIGHT * main.getHeight(), DIAL_PER_WIDTH * main.getWidth())))),
                main.layoutBoundsProperty());

        TuningBar bar = new TuningBar(bench.settings, bench.messages);
        bar.getChildren()
                .add(Ui.button(
                        "Partials",
                        Feather.BAR_CHART_2,
                        "Show the partials of the note at the cursor, with their decays",
                        () -> WholeNoteModel.show(bench, tuner.noteAtCursor())));
        this.parts = new Parts(bar, main, plot, table, table, () -> TunerExports.offer(context));
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public Optional<Span> noteAtCursor() {
        return tuner.noteAtCursor();
    }
}
