package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.TunerReading;
import dev.interbin.desktop.controls.PlotCanvas;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Polyphony;
import dev.interbin.engine.music.Vibrato;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.pitch.Intonation;
import dev.interbin.plot.pitch.NeedleFigure;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The note, its cents and the needle, large enough to read from across a room. */
final class Dial extends HBox {
    /** In a chord, the pitch curve's figures are shown only if they are this close to the chord's clearest note. */
    private static final double SAME_CENTS = 3;

    private final Settings settings;
    private final Tuner tuner;
    private final Label note = Ui.label("", "note");
    private final Label cents = Ui.label("", "cents");
    private final Label verdict = Ui.label("", "verdict");
    private final Label frequency = Ui.label("", "figures");
    private final Label remark = Ui.label("", "figures", "heading");
    private final PlotCanvas needle;
    private NeedleFigure scale;

    Dial(Settings settings, Tuner tuner) {
        this.settings = settings;
        this.tuner = tuner;
        scale = new NeedleFigure(settings.theme.get(), Double.NaN, 0);
        needle = new PlotCanvas(() -> Optional.of(scale));
        Ui.identify(this, "Dial", "The note at the cursor, and how far it is out of tune");
        getStyleClass().add("dial");
        HBox top = Ui.row(cents, verdict, Ui.spacer(), frequency);
        top.setAlignment(Pos.BASELINE_LEFT);
        Stream.of(cents, frequency).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        VBox right = new VBox(top, needle, remark);
        right.setMinSize(0, 0);
        VBox.setVgrow(needle, Priority.ALWAYS);
        setHgrow(right, Priority.ALWAYS);
        note.setMinHeight(0);
        getChildren().addAll(note, right);
        Ui.nowAndOnChangeWhileShown(this, this::fill, tuner.reading(), tuner.polyphony(), settings.style);
    }

    /** Everything in it scales with its height. */
    void setSize(double height) {
        setMinHeight(height);
        setPrefHeight(height);
        note.setMinWidth(1.25 * height);
        note.setPrefWidth(1.25 * height);
        setStyle("-fx-font-size: " + Math.round(height / 12) + "px;");
    }

    private void fill() {
        PlotStyle style = settings.style.get();
        Polyphony polyphony = tuner.polyphony().get();
        // In a chord, the curve may follow a common fundamental below all the notes, or no pitch at all.
        Optional<PlayedNote> played = tuner.reading()
                .get()
                .map(TunerReading::note)
                .filter(found -> polyphony.chordHz().stream()
                        .allMatch(hz -> Math.abs(Units.cents(hz, found.frequencyHz())) < SAME_CENTS));
        if (played.isEmpty() && polyphony.chordHz().isEmpty()) {
            Stream.of(note, cents, frequency, remark).forEach(label -> label.setText(""));
            verdict.setText(tr("No note"));
            setNeedle(new NeedleFigure(style.theme(), Double.NaN, 0));
            return;
        }
        double hz = played.map(PlayedNote::frequencyHz).orElseGet(polyphony.chordHz()::getAsDouble);
        Note nearest = style.tuning().nearestNote(hz);
        Intonation intonation = Intonation.of(nearest.cents());
        Optional<Vibrato> vibrato =
                played.flatMap(PlayedNote::vibrato).filter(found -> polyphony.equals(Polyphony.NONE));
        note.setText(style.name(nearest));
        note.pseudoClassStateChanged(PseudoClass.getPseudoClass("in-tune"), intonation == Intonation.IN_TUNE);
        cents.setText(
                played.map(found -> NoteText.cents(found, style)).orElse(Digits.signed(nearest.cents(), 0)) + "¢");
        verdict.setText(
                intonation == Intonation.IN_TUNE ? tr("in tune") : nearest.cents() > 0 ? tr("sharp") : tr("flat"));
        frequency.setText(tr("{0} Hz", played.map(NoteText::frequency).orElse(Digits.significant(hz, 4))));
        remark.setText(
                polyphony.chordHz().isPresent()
                        ? tr("Several notes; the clearest is {0}", style.name(nearest))
                        : remark(played.orElseThrow(), polyphony));
        setNeedle(new NeedleFigure(
                style.theme(), nearest.cents(), vibrato.map(Vibrato::depthCents).orElse(0.0)));
    }

    private static String remark(PlayedNote played, Polyphony polyphony) {
        if (polyphony.beatHz().isPresent()) {
            return tr(
                    "Two tones, beating at {0} Hz",
                    Digits.fixed(polyphony.beatHz().getAsDouble(), 1));
        }
        if (played.vibrato().isPresent()) {
            return tr("Vibrato {0}", NoteText.vibrato(played));
        }
        return played.inharmonicity().isPresent() ? tr("Inharmonicity {0}", NoteText.inharmonicity(played)) : "";
    }

    private void setNeedle(NeedleFigure now) {
        if (!now.equals(scale)) {
            scale = now;
            needle.repaint();
        }
    }
}
