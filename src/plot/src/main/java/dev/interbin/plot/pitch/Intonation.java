package dev.interbin.plot.pitch;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Method;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;

/** How well a pitch is in tune, in three colour-coded grades. */
public enum Intonation {
    /** Within the error that a good ear tolerates. */
    IN_TUNE(5),
    CLOSE(15),
    OFF(Double.POSITIVE_INFINITY);

    private final double maxCents;

    Intonation(double maxCents) {
        this.maxCents = maxCents;
    }

    public static Intonation of(double cents) {
        return Math.abs(cents) <= IN_TUNE.maxCents ? IN_TUNE : Math.abs(cents) <= CLOSE.maxCents ? CLOSE : OFF;
    }

    /** Returns the colour of a note. It is grey, which gives no verdict, if the note's pitch is too uncertain for one. */
    public static int colourOf(PlayedNote note, PlotStyle style) {
        return note.flags().isEmpty()
                ? of(style.tuning().nearestNote(note.frequencyHz()).cents()).colour(style.theme())
                : style.theme().mutedText();
    }

    double maxCents() {
        return maxCents;
    }

    String label() {
        return this == OFF ? tr("further off") : tr("within {0}¢", Digits.plain(maxCents));
    }

    public int colour(Theme theme) {
        return switch (this) {
            case IN_TUNE -> theme.of(Method.FIT);
            case CLOSE -> theme.of(Method.PMI);
            case OFF -> theme.alarm();
        };
    }
}
