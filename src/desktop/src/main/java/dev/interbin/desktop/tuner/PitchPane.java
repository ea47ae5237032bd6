package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.desktop.controls.PlotGestures;
import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.pitch.PitchFigure;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The pitch curve. It shares its stretch of time with the timeline, and its notes fit the sound until they are zoomed. */
final class PitchPane extends PlotPane {
    private static final Axis LIMITS = new Axis(20, 5600, true);

    /** A fitted view has this many semitones of room at each end, and shows at least the second number. */
    private static final double ROOM = 2.5;

    private static final double MIN_SEMITONES = 9;

    private final Settings settings;
    private final Sources sources;

    private final Transport transport;
    private final TimelineModel timeline;
    private final Tuner tuner;
    private final PlotGestures gestures;
    private final Region cursor = Ui.mark("cursor-line");
    private Axis frequency = new Axis(196, 523, true);
    private boolean zoomed;

    PitchPane(
            Settings settings,
            Sources sources,
            Session session,
            Transport transport,
            TimelineModel timeline,
            Tuner tuner) {
        this.settings = settings;
        this.sources = sources;

        this.transport = transport;
        this.timeline = timeline;
        this.tuner = tuner;
        this.gestures = new PlotGestures(() -> Optional.of(grid()), timeline::setTime, this::setFrequency);
        prepare(
                "Pitch curve",
                "A click moves the cursor. Up and Down go from note to note, plus and minus zoom, and Home shows everything.",
                cursor);
        sources.current().addListener((property, before, now) -> zoomed = false);
        Ui.watchWhileShown(this, this::fit, tuner.take());
        // While live, the take changes in every other pulse, and the timeline in those between.
        Ui.watchWhileShown(
                this,
                () -> {
                    if (sources.live().get().isEmpty()) {
                        view.repaint();
                    }
                },
                timeline.time(),
                tuner.reading()
                        .map(reading -> reading.map(
                                found -> Math.round(Units.cents(found.note().frequencyHz(), 440) / 25))));
        view.repaintOn(settings.style);
        Ui.watchWhileShown(
                this,
                this::placeCursor,
                session.seconds(),
                timeline.time(),
                sources.live(),
                view.layoutBoundsProperty());
        gestures.zoomOn(this);
        onDragStep((from, to) -> gestures.drag(grid(), from, to));
        addEventHandler(MouseEvent.ANY, this::mouse);
    }

    @Override
    public Optional<PitchFigure> figure() {
        return Optional.of(current());
    }

    PitchFigure current() {
        return new PitchFigure(
                tuner.take().get(),
                settings.style.get(),
                timeline.time().get(),
                frequency,
                tuner.reading()
                        .get()
                        .map(reading -> reading.note().frequencyHz())
                        .orElse(Double.NaN));
    }

    private Grid grid() {
        return current().grid(box());
    }

    void showEverything() {
        zoomed = false;
        timeline.reset();
        fit();
    }

    /** Live sound moves the view only when a note leaves it, or when it has grown far too wide. */
    private void fit() {
        DoubleSummaryStatistics notes = tuner.take().get().notes().stream()
                .mapToDouble(PlayedNote::frequencyHz)
                .summaryStatistics();
        if (!zoomed && notes.getCount() > 0) {
            double semitones = Units.cents(notes.getMax(), notes.getMin()) / 100;
            double room = Math.pow(2, Math.max(ROOM, (MIN_SEMITONES - semitones) / 2) / 12);
            Axis wanted = new Axis(notes.getMin() / room, notes.getMax() * room, true);
            boolean holds = frequency.contains(notes.getMin() / 1.06)
                    && frequency.contains(notes.getMax() * 1.06)
                    && frequency.max() / frequency.min() < 1.5 * wanted.max() / wanted.min();
            frequency = holds && sources.live().get().isPresent() ? frequency : wanted;
        }
        view.repaint();
    }

    private void setFrequency(Axis wanted) {
        zoomed = true;
        frequency = wanted.within(LIMITS, 0.06 * wanted.min());
        view.repaint();
    }

    private void placeCursor() {
        Ui.placeLine(cursor, grid(), tuner.cursorSeconds(), sources.live().get().isEmpty());
    }

    private void mouse(MouseEvent event) {
        Grid grid = grid();
        boolean inside =
                event.getEventType() != MouseEvent.MOUSE_EXITED && grid.box().contains(event.getX(), event.getY());
        readout.set(inside ? describe(grid.valueX(event.getX())) : "");
        if (event.getEventType() == MouseEvent.MOUSE_CLICKED && event.isStillSincePress() && inside) {
            if (event.getClickCount() == 2) {
                showEverything();
            } else {
                transport.goTo(grid.valueX(event.getX()));
            }
        }
    }

    private String describe(double seconds) {
        PitchCurve take = tuner.take().get();
        int index = take.indexAt(seconds);
        double hz = index < take.size() && seconds >= take.seconds(-1) ? take.frequencyHz(index) : Double.NaN;
        return tr("{0} s", Digits.fixed(seconds, 2)) + "  ·  "
                + (hz > 0
                        ? tr(
                                "{0} Hz  ·  {1}",
                                Digits.fixed(hz, 1), settings.style.get().noteAt(hz))
                        : tr("no pitch"));
    }

    @Override
    protected boolean key(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> goToNote(-1);
            case DOWN -> goToNote(1);
            case HOME -> showEverything();
            default -> {
                return gestures.key(event.getCode(), tuner.cursorSeconds());
            }
        }
        return true;
    }

    private void goToNote(int direction) {
        PitchCurve take = tuner.take().get();
        double seconds = tuner.cursorSeconds();
        int index = take.firstNoteAfter(seconds)
                + (direction < 0 || take.noteAt(seconds).isPresent() ? direction : 0);
        if (index >= 0 && index < take.notes().size()) {
            PlayedNote note = take.notes().get(index);
            transport.goTo(note.startSeconds() + note.seconds() / 2);
        }
    }
}
