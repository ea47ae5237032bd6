package dev.interbin.engine.pitch;

import dev.interbin.engine.music.PitchRange;
import java.util.ArrayList;
import java.util.List;

/** Proposes the notes that may lie among some spectral peaks, and assigns each its harmonics. */
final class ChordCandidateGenerator {
    private static final int SOURCE_PEAKS = 24;
    private static final int MAX_ASSUMED_HARMONIC = 3;

    /** A note may lack its fundamental below this pitch. Small loudspeakers and soundboards radiate little there. */
    private static final double WEAK_FUNDAMENTAL_HZ = 160;

    /** Candidates closer than this share of their frequency, a third of a semitone, are duplicates. */
    private static final double SAME_PITCH_TOLERANCE = 0.02;

    private ChordCandidateGenerator() {}

    /** Returns the candidates with their cues. Harmonics above {@code bandHz} do not count as missing. */
    static ChordCues propose(double seconds, SpectralPeaks peaks, double bandHz) {
        HarmonicSeries series = new HarmonicSeries(HarmonicComb.HARMONICS, HarmonicSeries.Tolerance.STEADY);
        List<Double> pitches = pitches(peaks, bandHz, series);
        int[][] harmonicPeaks = new int[pitches.size()][];
        double[][] fits = new double[pitches.size()][];
        for (int note = 0; note < pitches.size(); note++) {
            series.assign(peaks, pitches.get(note));
            int count = (int) Math.max(1, Math.min(HarmonicComb.HARMONICS, bandHz / pitches.get(note)));
            harmonicPeaks[note] = new int[count + 1];
            fits[note] = new double[count + 1];
            for (int number = 0; number <= count; number++) {
                harmonicPeaks[note][number] = series.peakOf(number);
                fits[note][number] = series.peakOf(number) < 0 ? 0 : series.fit(series.peakOf(number));
            }
        }
        return new ChordCues(seconds, peaks, pitches, harmonicPeaks, fits);
    }

    /** Takes each of the heaviest peaks as a fundamental, and in the bass also as a second or third harmonic. */
    private static List<Double> pitches(SpectralPeaks peaks, double bandHz, HarmonicSeries series) {
        List<Double> pitches = new ArrayList<>();
        int source = peaks.heaviestBelow(Double.POSITIVE_INFINITY);
        for (int rank = 0; rank < SOURCE_PEAKS && source >= 0; rank++) {
            for (int number = 1; number <= MAX_ASSUMED_HARMONIC; number++) {
                double hz = peaks.frequencyHz[source] / number;
                if (hz >= PitchRange.DEFAULT.minHz() && hz < bandHz && isNew(hz, pitches)) {
                    series.assign(peaks, hz);
                    // An open major chord fills harmonics 2 to 6 of the octave below its root, but not 7 or 11.
                    boolean lacksOnlyFundamental =
                            series.peakOf(3) >= 0 && (series.peakOf(7) >= 0 || series.peakOf(11) >= 0);
                    if (series.peakOf(1) >= 0 || (hz < WEAK_FUNDAMENTAL_HZ && lacksOnlyFundamental)) {
                        pitches.add(hz);
                    }
                }
            }
            source = peaks.heaviestBelow(peaks.weight[source]);
        }
        return pitches;
    }

    private static boolean isNew(double hz, List<Double> pitches) {
        for (double other : pitches) {
            if (Math.abs(other - hz) < SAME_PITCH_TOLERANCE * hz) {
                return false;
            }
        }
        return true;
    }
}
