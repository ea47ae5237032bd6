package dev.interbin.desktop.tuner;

import dev.interbin.desktop.controls.FigureView;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Reading;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.Method;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.music.Note;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Look;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.spectrum.FrameView;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The fundamental as a tuner shows it. */
public final class TunerPane extends HBox {
    private static final double IN_TUNE_CENTS = 3;

    private final Settings settings;
    private final Session session;
    private final Reading reading;
    private final Intonation intonation;
    private final Label note = Ui.named(
            Ui.label("", "note"), "Fundamental", "The fundamental, found from the peaks even if it is weak or missing");
    private final Label cents = Ui.label("", "cents");
    private final Label median = Ui.label("");
    private final Label figures = Ui.label("", "muted");
    private final FigureView needle = new FigureView(() -> Optional.<Figure>of(this::paintNeedle));
    private double offset = Double.NaN;

    public TunerPane(Settings settings, Session session, Reading reading, Intonation intonation) {
        this.settings = settings;
        this.session = session;
        this.reading = reading;
        this.intonation = intonation;
        setId("tuner");
        getStyleClass().add("tuner");
        note.setPrefWidth(74);
        needle.setMinHeight(20);
        cents.setMinWidth(USE_PREF_SIZE);

        median.setId("median");
        median.setTooltip(new Tooltip("The median over all frames in which this note sounds"));
        VBox right = new VBox(2, Ui.row(cents, Ui.spring(), median), needle, figures);
        setHgrow(right, Priority.ALWAYS);
        getChildren().addAll(note, right);
        setMinHeight(USE_PREF_SIZE);
        Ui.watch(() -> Ui.setShown(this, settings.showsTuner.get()), settings.showsTuner);
        Ui.watch(this::fill, reading.shown(), settings.look, intonation.fundamentals());
    }

    private void fill() {
        Look look = settings.look.get();
        Optional<Harmonics> series = reading.frame().flatMap(FrameView::harmonics);
        Optional<Note> nearest = series.map(found -> look.tuning().nearestNote(found.fundamentalHz()));
        offset = nearest.map(Note::cents).orElse(Double.NaN);
        note.setText(nearest.map(look::name).orElse("–"));
        cents.setText(
                nearest.isEmpty()
                        ? (settings.analysis.get().methods().isEmpty() ? "No method is on" : "No pitch")
                        : Digits.signed(offset, 1) + "¢ "
                                + (Math.abs(offset) < IN_TUNE_CENTS ? "in tune" : offset > 0 ? "sharp" : "flat"));
        figures.setText(series.map(found -> Digits.fixed(found.fundamentalHz(), 2) + " Hz  ·  ")
                        .orElse("")
                + "A4 = " + Digits.plain(look.tuning().a4Hz()));
        median.setText(nearest.stream()
                .flatMapToDouble(found -> intonation.medianCents(found.midi(), look.tuning()).stream())
                .mapToObj(value -> note.getText() + (session.range.get().isPresent() ? " in the range: " : " overall: ")
                        + Digits.signed(value, 1) + "¢")
                .findFirst()
                .orElse(""));
        needle.repaint();
    }

    private void paintNeedle(Surface surface, Box box) {
        Theme theme = settings.look.get().theme();
        Grid scale = new Grid(box.inset(2, 2, 2, 2), Axis.linear(-50, 50), Axis.linear(-1, 1));
        for (int mark = -50; mark <= 50; mark += 5) {
            double half = mark == 0 ? 1 : mark % 10 == 0 ? 0.5 : 0.25;
            surface.vertical(
                    scale.x(mark),
                    scale.y(half),
                    scale.y(-half),
                    mark == 0 ? theme.text() : Theme.faded(theme.mutedText(), 0.6));
        }
        if (!Double.isNaN(offset)) {
            int colour = Math.abs(offset) < IN_TUNE_CENTS ? theme.of(Method.FIT) : theme.accent();
            surface.fillRect(
                    scale.x(Math.min(0, offset)),
                    scale.y(0) - 2,
                    Math.abs(scale.x(offset) - scale.x(0)),
                    4,
                    Theme.faded(colour, 0.5));
            surface.fillRect(surface.snap(scale.x(offset) - 1.5), box.y(), 3, box.height(), colour);
        }
    }
}
