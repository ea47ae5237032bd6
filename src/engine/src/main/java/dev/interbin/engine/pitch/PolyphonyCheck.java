package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The clear notes of one frame, by the model for chords. They tell where a pitch curve follows more than one voice. */
final class PolyphonyCheck {
    /** One frame in this many is checked. */
    static final int INTERVAL = 20;

    private static final double MIN_LOG_ODDS = 0;

    /** A further note is no more than 15 dB under the strongest. */
    private static final double MIN_AMPLITUDE_SHARE = 0.18;

    private static final double SAME_CENTS = 50;
    private static final double HARMONIC_CENTS = 35;

    /** The harmonics of one source agree on their fundamental better than this; a tempered fifth is two cents off. */
    private static final double PURE_CENTS = 1.5;

    /** This many consecutive harmonics, with the seventh, are one source even if they do not agree so well. */
    private static final int CONSECUTIVE_HARMONICS = 5;

    private final SpectralPeaks peaks;
    private final double strongest;
    private final double[] notesHz;

    PolyphonyCheck(ChordFrame frame, PitchModel model) {
        peaks = frame.peaks();
        strongest = frame.strongest();
        notesHz = frame.candidates().stream()
                .filter(each -> each.amplitude() > MIN_AMPLITUDE_SHARE * strongest
                        && model.sounding().logOdds(each.cues()) > MIN_LOG_ODDS)
                .mapToDouble(ChordFrame.Candidate::frequencyHz)
                .toArray();
    }

    /**
     * Returns the notes that also sound in another frame, if they are several and not the harmonics of a pitch.
     *
     * @param swingCents how far that pitch moves within the window. A vibrato spreads each harmonic into several peaks
     */
    double[] chordHz(PolyphonyCheck other, double pitchHz, double swingCents) {
        if (notesHz.length < 2) {
            return new double[0];
        }
        double[] lasting = Arrays.stream(notesHz).filter(other::holds).toArray();
        boolean isOneSource = Arrays.stream(lasting)
                        .allMatch(hz -> Math.abs(Units.cents(hz, Math.max(1, Math.rint(hz / pitchHz)) * pitchHz))
                                < HARMONIC_CENTS + swingCents)
                && (swingCents > SAME_CENTS || isOneSource(pitchHz));
        return lasting.length < 2 || isOneSource ? new double[0] : lasting;
    }

    private boolean holds(double hz) {
        return Arrays.stream(notesHz).anyMatch(note -> isSame(note, hz));
    }

    static boolean isSame(double hz, double otherHz) {
        return Math.abs(Units.cents(hz, otherHz)) < SAME_CENTS;
    }

    /**
     * Tells a note with a missing fundamental from a chord, whose notes also lie near the harmonics of a pitch that
     * nothing plays. A chord leaves gaps in that series, or its notes do not quite agree on the pitch.
     */
    private boolean isOneSource(double pitchHz) {
        HarmonicSeries series = new HarmonicSeries(12, HarmonicSeries.Tolerance.STEADY);
        series.assign(peaks, pitchHz);
        int[] found = IntStream.rangeClosed(1, 12)
                .filter(number ->
                        series.peakOf(number) >= 0 && peaks.power[series.peakOf(number)] > 1e-4 * strongest * strongest)
                .toArray();
        if (found.length == 0 || found[0] == 1) {
            return found.length > 0;
        }
        DoubleSummaryStatistics off = Arrays.stream(found)
                .mapToDouble(number -> Units.cents(peaks.frequencyHz[series.peakOf(number)], number * pitchHz))
                .summaryStatistics();
        return (found.length >= CONSECUTIVE_HARMONICS
                        && found[CONSECUTIVE_HARMONICS - 1] - found[0] == CONSECUTIVE_HARMONICS - 1
                        && IntStream.of(found).anyMatch(number -> number == 7))
                || (found[found.length - 1] - found[0] == found.length - 1 && off.getMax() - off.getMin() < PURE_CENTS);
    }
}
