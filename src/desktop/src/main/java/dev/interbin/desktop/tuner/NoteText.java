package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.music.NoteFlag;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;

/** A note's figures in words, rounded to their uncertainty. */
final class NoteText {
    private NoteText() {}

    /** The pitch that one voice is given in a chord may be none of its notes, so it is not named. */
    static String name(PlayedNote note, PlotStyle style) {
        return note.flags().contains(NoteFlag.POLYPHONIC)
                ? "?"
                : style.name(style.tuning().nearestNote(note.frequencyHz()));
    }

    static String cents(PlayedNote note, PlotStyle style) {
        return note.flags().contains(NoteFlag.POLYPHONIC)
                ? ""
                : (note.flags().isEmpty() ? "" : "≈")
                        + Digits.signed(
                                style.tuning().nearestNote(note.frequencyHz()).cents(),
                                note.deviationCents() < 1 ? 1 : 0);
    }

    static String frequency(PlayedNote note) {
        return note.flags().contains(NoteFlag.POLYPHONIC)
                ? ""
                : Digits.withDeviation(note.frequencyHz(), note.deviationHz(), 3);
    }

    /** Says why a note is uncertain, or else gives its vibrato. */
    static String remark(PlayedNote note) {
        return note.flags().stream()
                .sorted()
                .findFirst()
                .map(flag -> switch (flag) {
                    case POLYPHONIC -> tr("several notes");
                    case GLIDE -> tr("sliding");
                    case SHARED -> tr("shared partials");
                })
                .orElse(vibrato(note));
    }

    static String vibrato(PlayedNote note) {
        return note.vibrato()
                .map(found -> tr("{0} Hz ±{1}¢", Digits.fixed(found.rateHz(), 1), Digits.fixed(found.depthCents(), 0)))
                .orElse("");
    }

    static String inharmonicity(PlayedNote note) {
        return note.inharmonicity().isPresent()
                ? Digits.significant(note.inharmonicity().getAsDouble(), 2)
                : "";
    }
}
