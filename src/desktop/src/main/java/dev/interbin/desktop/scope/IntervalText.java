package dev.interbin.desktop.scope;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.scope.Phasors;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.pitch.IntervalNames;
import java.util.List;

/** Describes the interval between a frame's two notes as text. */
final class IntervalText {
    /** Closer to the just ratio than this, the tones are called pure. */
    private static final double PURE_CENTS = 0.05;

    /** Faster beats than this are not heard as such, and the figure is a blur. */
    private static final double FASTEST_BEAT_HZ = 20;

    private IntervalText() {}

    /** With a deviation of more cents than this, tenths of one are not given. */
    private static final double COARSE_CENTS = 0.5;

    /** Returns the sum of the two tones' standard deviations. It is 0 unless the peaks come from the fit. */
    private static double deviationCents(Phasors phasors) {
        return phasors.notes().stream()
                .mapToDouble(note ->
                        Units.cents(note.frequencyHz() + note.frequencySdHz().orElse(0), note.frequencyHz()))
                .sum();
    }

    private static String cents(double cents, double deviation) {
        if (deviation >= COARSE_CENTS) {
            return Digits.signed(cents, 0) + " ±" + Digits.fixed(deviation, 0) + "¢";
        }
        return Math.abs(cents) < PURE_CENTS ? tr("pure") : Digits.signed(cents, 1) + "¢";
    }

    static String headline(Phasors phasors, PlotStyle style) {
        return phasors.interval()
                .map(interval -> IntervalNames.of(interval) + "  " + interval.lower() + ":" + interval.upper() + "   "
                        + cents(interval.cents(), deviationCents(phasors)))
                .or(() -> phasors.notes().stream().findFirst().map(note -> style.noteLabel(note.frequencyHz())))
                .orElse(tr("No peak"));
    }

    static String detail(Phasors phasors) {
        return phasors.interval()
                .map(interval -> {
                    List<String> hz =
                            phasors.notes().stream().map(IntervalText::hertz).toList();
                    String tones = tr("{0} and {1} Hz", hz.get(0), hz.get(1));
                    double deviation = deviationCents(phasors);
                    // Within two standard deviations of pure, the interval could be either wide or narrow.
                    if (Math.abs(interval.cents()) < Math.max(PURE_CENTS, 2 * deviation)
                            || interval.beatHz() > FASTEST_BEAT_HZ) {
                        return tones;
                    }
                    double deviationHz = interval.beatHz() * deviation / Math.abs(interval.cents());
                    String beats = Digits.fixed(interval.beatHz(), Math.min(2, Digits.decimalsFor(2 * deviationHz)));
                    return interval.cents() > 0
                            ? tr("{0}; wide, beating at {1} Hz", tones, beats)
                            : tr("{0}; narrow, beating at {1} Hz", tones, beats);
                })
                .or(() -> phasors.notes().stream().findFirst().map(note -> tr("{0} Hz", hertz(note))))
                .orElse("");
    }

    private static String hertz(Peak note) {
        return Digits.fixed(
                note.frequencyHz(),
                Math.min(2, Digits.decimalsFor(2 * note.frequencySdHz().orElse(0.05))));
    }
}
