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
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The piano roll with the notes and the pitch curve. It shares its time axis with the timeline. Its frequency axis fits the notes until it is zoomed. */
final class PitchPane extends TimePlotPane {
    private static final Axis LIMITS = new Axis(20, 5600, true);
    private static final double MARGIN_SEMITONES = 2.5;
    private static final double MIN_SEMITONES = 9;

    private final Settings settings;
    private final NoteModel model;
    private final ObservableValue<List<Double>> soundingHz;
    private Axis frequency = new Axis(196, 523, true);
    private boolean zoomed;

    PitchPane(Workbench bench, NoteModel model) {
        super(
                "Piano roll",
                "A click moves the cursor. Up and Down go from note to note, plus and minus zoom, and Home shows everything.",
                bench.selection,
                bench.timeline,
                bench.transport);
        this.settings = bench.settings;
        this.model = model;
        // The sounding notes only light their keys, so they are rounded to a quarter of a semitone, which spares
        // repaints.
        soundingHz = model.sounding()
                .map(notes -> notes.stream()
                        .map(note -> 440 * Math.pow(2, Math.round(Units.cents(note.frequencyHz(), 440) / 25) / 48.0))
                        .toList());
        addCursorLine();
        Ui.onChange(() -> zoomed = false, selection.observe(UiSelection::original));
        Ui.nowAndOnChangeWhileShown(this, this::fit, model.shown());
        Ui.nowAndOnChangeWhileShown(this, this::repaintUnlessLive, soundingHz);
        canvas.repaintOn(settings.style, model.selected);
    }

    @Override
    public Optional<PitchFigure> figure() {
        return Optional.of(new PitchFigure(
                model.shown().get(),
                settings.style.get(),
                timeline.time().get(),
                frequency,
                soundingHz.getValue(),
                model.selected.get()));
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
        DoubleSummaryStatistics notes = model.notes().all().stream()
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
        PitchCurve curve = model.shown().get().curve();
        double seconds = grid.valueX(x);
        int index = curve.indexAt(seconds);
        double hz = index < curve.size() && seconds >= curve.seconds(-1)
                ? curve.frequencyHz(index)
                : noteNear(grid, x, y).map(PlayedNote::frequencyHz).orElse(Double.NaN);
        return tr("{0} s", Digits.fixed(seconds, 2)) + "  ·  "
                + (hz > 0
                        ? tr(
                                "{0} Hz  ·  {1}",
                                Digits.fixed(hz, 1), settings.style.get().noteAt(hz))
                        : tr("no pitch"));
    }

    /** Returns the nearest note within two semitones of a point. */
    private Optional<PlayedNote> noteNear(Grid grid, double x, double y) {
        ToDoubleFunction<PlayedNote> distance = note -> Math.abs(Units.cents(grid.valueY(y), note.frequencyHz()));
        return model.notes().at(grid.valueX(x)).stream()
                .min(Comparator.comparingDouble(distance))
                .filter(note -> distance.applyAsDouble(note) < 200);
    }

    /** A click on a note selects it. With Ctrl or Shift it is added to the selection, or taken out. */
    @Override
    protected void click(Grid grid, MouseEvent event) {
        Set<PlayedNote> wanted =
                new HashSet<>(event.isShortcutDown() || event.isShiftDown() ? model.selected.get() : Set.of());
        super.click(grid, event);
        noteNear(grid, event.getX(), event.getY())
                .filter(note -> !selection.isLive())
                .ifPresent(note -> {
                    if (!wanted.remove(note)) {
                        wanted.add(note);
                    }
                    model.selected.set(Set.copyOf(wanted));
                });
    }

    /** A double click on a note loops it. */
    @Override
    protected void doubleClick(Grid grid, MouseEvent event) {
        noteNear(grid, event.getX(), event.getY()).ifPresentOrElse(model::loop, this::showEverything);
    }

    /** Up and Down select the previous and the next note. */
    @Override
    public boolean key(KeyEvent event) {
        if (event.getCode() != KeyCode.UP && event.getCode() != KeyCode.DOWN) {
            return super.key(event);
        }
        model.selectNext(event.getCode() == KeyCode.UP ? -1 : 1, event.isShiftDown());
        return true;
    }
}
