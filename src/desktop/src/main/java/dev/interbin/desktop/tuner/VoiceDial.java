package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.TunerReading;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.NoteFlag;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Polyphony;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.pitch.Intonation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One note with its cents and its needle, large enough to read from across a room. */
final class VoiceDial extends Dial {
    private final Tuner tuner;
    private final Label note;
    private final Label cents = Ui.label("", "cents");
    private final Label verdict = Ui.label("", "verdict");
    private final Label frequency = Ui.label("", "figures");
    private final Label remark = Ui.label("", "figures", "heading");

    VoiceDial(Settings settings, Tuner tuner) {
        this(settings, tuner, Ui.label("", "note"));
    }

    private VoiceDial(Settings settings, Tuner tuner, Label note) {
        super(settings, note);
        this.tuner = tuner;
        this.note = note;
        HBox top = Ui.row(cents, verdict, Ui.spacer(), frequency);
        top.setAlignment(Pos.BASELINE_LEFT);
        Stream.of(cents, frequency).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        VBox right = Ui.column(needles, top, needles, remark);
        setHgrow(right, Priority.ALWAYS);
        getChildren().add(right);
        Ui.nowAndOnChangeWhileShown(this, this::fill, tuner.reading(), tuner.polyphony(), settings.style);
    }

    private void fill() {
        Polyphony polyphony = tuner.polyphony().get();
        Optional<PlayedNote> found = tuner.reading().get().map(TunerReading::note);
        // In a chord the curve may follow a common fundamental below all the notes, or no pitch at all.
        boolean isChord = found.map(played -> played.flags().contains(NoteFlag.POLYPHONIC))
                .orElse(polyphony.chordHz().isPresent());
        if (found.isEmpty() || isChord) {
            Stream.of(note, cents, frequency).forEach(label -> label.setText(""));
            verdict.setText(isChord ? tr("Several notes") : tr("No note"));
            remark.setText(isChord ? tr("Choose Chords to see each note, or Partials for a bell") : "");
            showNeedles(List.of(), 1);
            return;
        }
        PlotStyle style = settings.style.get();
        PlayedNote played = found.get();
        Note nearest = style.tuning().nearestNote(played.frequencyHz());
        boolean slides = played.flags().contains(NoteFlag.GLIDE);
        boolean isInTune = !slides && Intonation.of(nearest.cents()) == Intonation.IN_TUNE;
        note.setText(style.name(nearest));
        note.pseudoClassStateChanged(PseudoClass.getPseudoClass("in-tune"), isInTune);
        cents.setText(NoteText.cents(played, style) + "¢");
        verdict.setText(
                slides ? tr("sliding") : isInTune ? tr("in tune") : nearest.cents() > 0 ? tr("sharp") : tr("flat"));
        frequency.setText(tr("{0} Hz", NoteText.frequency(played)));
        remark.setText(remark(played, polyphony));
        showNeedles(List.of(played), 1);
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
}
