package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;

/** A note's figures in words, rounded to their uncertainty. */
final class NoteText {
    private NoteText() {}

    static String cents(PlayedNote note, PlotStyle style) {
        double deviation = Units.cents(note.frequencyHz() + note.deviationHz(), note.frequencyHz());
        return Digits.signed(style.tuning().nearestNote(note.frequencyHz()).cents(), deviation < 1 ? 1 : 0);
    }

    static String frequency(PlayedNote note) {
        return Digits.withDeviation(note.frequencyHz(), note.deviationHz(), 3);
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
