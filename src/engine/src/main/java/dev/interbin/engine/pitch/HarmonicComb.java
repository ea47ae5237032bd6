package dev.interbin.engine.pitch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Proposes fundamental frequencies for a frame's spectral peaks, and scores each with a harmonic comb. A peak near
 * harmonic h adds weight/√h to the score, and a peak between harmonics subtracts as much. So the octave below the true
 * pitch scores √2 less, and the octave above is penalised for the odd partials. The weighting is that of SWIPE (Camacho
 * and Harris 2008), applied to peaks, with a comb that stretches like a stiff string's partials.
 */
final class HarmonicComb {
    static final int HARMONICS = 16;
    private static final int SOURCE_PEAKS = 5;
    private static final int MAX_ASSUMED_HARMONIC = 8;

    /** A peak with less than this share of the largest weight proposes no candidates. */
    private static final double MIN_SOURCE_WEIGHT = 0.15;

    /** A peak below the fundamental may be hum or a thump, so only this share of its weight is subtracted. */
    private static final double BELOW_FUNDAMENTAL_PENALTY = 0.4;

    private static final double[] HARMONIC_WEIGHT = IntStream.rangeClosed(0, HARMONICS)
            .mapToDouble(number -> number == 0 ? 0 : 1 / Math.sqrt(number))
            .toArray();

    /**
     * Indexed by harmonic number. Two notes a fifth apart, or a triad, fill the comb of a pitch below them, but leave
     * harmonics 1, 7, 11 and 13 empty. So the other harmonics from 8 up are penalised, unless those four have at least
     * a fifth of their weight.
     */
    private static final double[] CHORD_PENALTY = {0, -4, 0, 0, 0, 0, 0, -4, 0.8, 0.8, 0.8, -4, 0.8, -4, 0.8, 0.8, 0.8};

    private final HarmonicSeries series = new HarmonicSeries(HARMONICS, HarmonicSeries.Tolerance.MOVING);

    /** Returns scored candidates, by taking each of the five heaviest peaks as harmonic 1 to 8 in turn. It leaves out mere subharmonics of a pitch above {@code limitHz}, since that pitch cannot compete with them. */
    List<PitchCandidate> candidates(SpectralPeaks peaks, double minHz, double maxHz, double limitHz) {
        List<PitchCandidate> candidates = new ArrayList<>();
        int source = peaks.heaviestBelow(Double.POSITIVE_INFINITY);
        double least = source < 0 ? 0 : MIN_SOURCE_WEIGHT * peaks.weight[source];
        for (int rank = 0; rank < SOURCE_PEAKS && source >= 0 && peaks.weight[source] >= least; rank++) {
            for (int number = 1; number <= MAX_ASSUMED_HARMONIC; number++) {
                double hz = peaks.frequencyHz[source] / number;
                if (hz >= minHz && hz <= maxHz && isApart(hz, candidates, 0.01)) {
                    PitchCandidate candidate = score(peaks, hz);
                    if (number == 1 || hz * commonDivisor(peaks) <= limitHz) {
                        candidates.add(candidate);
                    }
                }
            }
            source = peaks.heaviestBelow(peaks.weight[source]);
        }
        return candidates;
    }

    /** Returns the greatest common divisor of the numbers of the current series' reliable harmonics, or 1 if it has none. */
    private int commonDivisor(SpectralPeaks peaks) {
        int divisor = 0;
        for (int number = 1; number <= HARMONICS && divisor != 1; number++) {
            int peak = series.peakOf(number);
            divisor = peak >= 0 && peaks.reliability[peak] > 0.5 ? ArithmeticUtils.gcd(divisor, number) : divisor;
        }
        return Math.max(1, divisor);
    }

    /** Tells whether a frequency differs from every candidate's by more than a share of itself. */
    static boolean isApart(double hz, List<PitchCandidate> candidates, double share) {
        for (int i = 0; i < candidates.size(); i++) {
            if (Math.abs(candidates.get(i).frequencyHz() - hz) <= share * hz) {
                return false;
            }
        }
        return true;
    }

    private PitchCandidate score(SpectralPeaks peaks, double fundamentalHz) {
        series.assign(peaks, fundamentalHz);
        double score = 0;
        double evidence = 0;
        double power = 0;
        double chordPenalty = 0;
        for (int i = 0; i < series.covered(); i++) {
            int number = series.nearestNumber(i);
            double fit = series.fit(i);
            double weight = peaks.weight[i];
            score -= (1 - fit)
                    * weight
                    * (peaks.frequencyHz[i] < fundamentalHz ? BELOW_FUNDAMENTAL_PENALTY : HARMONIC_WEIGHT[number]);
            score += series.peakOf(number) == i ? fit * weight * HARMONIC_WEIGHT[number] : 0;
            chordPenalty += fit * weight * CHORD_PENALTY[number];
            evidence += fit * peaks.reliability[i] * HARMONIC_WEIGHT[number];
            power += fit * peaks.power[i];
        }
        return new PitchCandidate(series.fundamentalHz(), score - Math.max(0, chordPenalty), evidence, power, 1);
    }
}
