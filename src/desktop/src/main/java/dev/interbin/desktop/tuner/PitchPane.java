package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.timeline.TimePlotPane;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.pitch.PitchFigure;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The pitch curve. It shares its time axis with the timeline. Its frequency axis fits the notes until it is zoomed. */
final class PitchPane extends TimePlotPane {
    private static final Axis LIMITS = new Axis(20, 5600, true);
    private static final double MARGIN_SEMITONES = 2.5;
    private static final double MIN_SEMITONES = 9;

    private final Settings settings;
    private final Tuner tuner;
    private Axis frequency = new Axis(196, 523, true);
    private boolean zoomed;

    PitchPane(Workbench bench, Tuner tuner) {
        super(
                "Pitch curve",
                "A click moves the cursor. Up and Down go from note to note, plus and minus zoom, and Home shows everything.",
                bench.selection,
                bench.timeline,
                bench.transport);
        this.settings = bench.settings;
        this.tuner = tuner;
        addCursorLine();
        Ui.onChange(() -> zoomed = false, selection.observe(UiSelection::original));
        Ui.nowAndOnChangeWhileShown(this, this::fit, tuner.task.result());
        // The figure highlights the current note's row, so only a change of a quarter of a semitone can matter.
        Ui.nowAndOnChangeWhileShown(
                this,
                this::repaintUnlessLive,
                tuner.reading()
                        .map(reading -> reading.map(
                                found -> Math.round(Units.cents(found.note().frequencyHz(), 440) / 25))));
        canvas.repaintOn(settings.style);
    }

    @Override
    public Optional<PitchFigure> figure() {
        double soundingHz = tuner.reading()
                .get()
                .map(reading -> reading.note().frequencyHz())
                .orElse(Double.NaN);
        return Optional.of(new PitchFigure(
                tuner.curve(), settings.style.get(), timeline.time().get(), frequency, soundingHz));
    }

    @Override
    protected Optional<Grid> grid() {
        return figure().map(figure -> figure.grid(box()));
    }

    @Override
    public void showEverything() {
        zoomed = false;
        timeline.reset();
        fit();
    }

    /** During live sound the axis changes only when a note leaves it, or when it has become far too wide. */
    private void fit() {
        DoubleSummaryStatistics notes = tuner.curve().notes().stream()
                .mapToDouble(PlayedNote::frequencyHz)
                .summaryStatistics();
        if (!zoomed && notes.getCount() > 0) {
            double semitones = Units.cents(notes.getMax(), notes.getMin()) / 100;
            double margin = Math.pow(2, Math.max(MARGIN_SEMITONES, (MIN_SEMITONES - semitones) / 2) / 12);
            Axis wanted = new Axis(notes.getMin() / margin, notes.getMax() * margin, true);
            boolean stillFits = frequency.contains(notes.getMin() / 1.06)
                    && frequency.contains(notes.getMax() * 1.06)
                    && frequency.max() / frequency.min() < 1.5 * wanted.max() / wanted.min();
            frequency = stillFits && selection.isLive() ? frequency : wanted;
        }
        canvas.repaint();
    }

    @Override
    protected void setYAxis(Axis wanted) {
        zoomed = true;
        frequency = wanted.within(LIMITS, 0.06 * wanted.min());
        canvas.repaint();
    }

    @Override
    protected String describe(Grid grid, double x, double y) {
        PitchCurve curve = tuner.curve();
        double seconds = grid.valueX(x);
        int index = curve.indexAt(seconds);
        double hz = index < curve.size() && seconds >= curve.seconds(-1) ? curve.frequencyHz(index) : Double.NaN;
        return tr("{0} s", Digits.fixed(seconds, 2)) + "  ·  "
                + (hz > 0
                        ? tr(
                                "{0} Hz  ·  {1}",
                                Digits.fixed(hz, 1), settings.style.get().noteAt(hz))
                        : tr("no pitch"));
    }

    /** A double click within two semitones of a note loops it. */
    @Override
    protected void doubleClick(Grid grid, MouseEvent event) {
        tuner.curve()
                .noteAt(grid.valueX(event.getX()))
                .filter(note -> Math.abs(Units.cents(grid.valueY(event.getY()), note.frequencyHz())) < 200)
                .ifPresentOrElse(tuner::loop, this::showEverything);
    }

    /** Up and Down move the cursor to the previous and the next note. */
    @Override
    public boolean key(KeyEvent event) {
        if (event.getCode() != KeyCode.UP && event.getCode() != KeyCode.DOWN) {
            return super.key(event);
        }
        PitchCurve curve = tuner.curve();
        double seconds = tuner.cursorSeconds();
        int index = curve.firstNoteAfter(seconds)
                + (event.getCode() == KeyCode.UP ? -1 : curve.noteAt(seconds).isPresent() ? 1 : 0);
        if (index >= 0 && index < curve.notes().size()) {
            PlayedNote note = curve.notes().get(index);
            transport.goTo(note.startSeconds() + note.seconds() / 2);
        }
        return true;
    }
}
