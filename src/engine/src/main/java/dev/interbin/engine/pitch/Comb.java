package dev.interbin.engine.pitch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proposes fundamentals for a frame's tones, and scores each. A tone near harmonic h adds its weight over √h, and a tone
 * between harmonics takes as much away; so the octave below loses by the root, and the octave above by the odd partials.
 * The weighting is that of SWIPE (Camacho and Harris 2008), here laid over peaks, and stretched as a string's partials are.
 */
final class Comb {
    static final int HARMONICS = 16;
    private static final int PROPOSERS = 5;
    private static final int HIGHEST_PROPOSED = 8;

    /** A tone with less than this share of the top weight could not carry a pitch. */
    private static final double LEAST_PROPOSER = 0.15;

    /** How far a partial may lie from its place, as a share of the spacing; the lowest two get less. */
    private static final double TOLERANCE = 0.15;

    /** A tone below the fundamental may well be hum or a thump, so it counts against it by only this share. */
    private static final double BELOW = 0.4;

    private static final double[] WORTH = IntStream.rangeClosed(0, HARMONICS)
            .mapToDouble(number -> number == 0 ? 0 : 1 / Math.sqrt(number))
            .toArray();

    /**
     * Two notes a fifth apart, or a triad, fill the comb of a pitch below them, but leave 1, 7, 11 and 13 empty. The upper
     * harmonics therefore count against a pitch unless those, with a fifth of their weight, vouch for it.
     */
    private static final double[] VOUCHING = {0, -4, 0, 0, 0, 0, 0, -4, 0.8, 0.8, 0.8, -4, 0.8, -4, 0.8, 0.8, 0.8};

    private Comb() {}

    /** Takes each of the weightiest tones for one of the low harmonics in turn. */
    static List<Guess> propose(Standouts tones, double leastHz, double mostHz) {
        List<Guess> guesses = new ArrayList<>();
        int proposer = tones.weightiestBelow(Double.POSITIVE_INFINITY);
        double least = proposer < 0 ? 0 : LEAST_PROPOSER * tones.weight[proposer];
        for (int rank = 0; rank < PROPOSERS && proposer >= 0 && tones.weight[proposer] >= least; rank++) {
            for (int number = 1; number <= HIGHEST_PROPOSED; number++) {
                double hz = tones.frequencyHz[proposer] / number;
                if (hz >= leastHz && hz <= mostHz && isApart(hz, guesses, 0.01)) {
                    guesses.add(score(tones, hz));
                }
            }
            proposer = tones.weightiestBelow(tones.weight[proposer]);
        }
        return guesses;
    }

    /** Tells whether a frequency differs from every guess by more than a share of itself. */
    static boolean isApart(double hz, List<Guess> guesses, double share) {
        for (int i = 0; i < guesses.size(); i++) {
            if (Math.abs(guesses.get(i).frequencyHz() - hz) <= share * hz) {
                return false;
            }
        }
        return true;
    }

    static Guess score(Standouts tones, double fundamentalHz) {
        double spacingHz = fundamentalHz;
        double score = 0;
        double evidence = 0;
        double power = 0;
        double trustedHz = 0;
        double trusted = 0;
        double recentTrust = 0;
        double unvouched = 0;
        int lastNumber = 0;
        double lastGain = 0;
        for (int i = 0; i < tones.count && tones.frequencyHz[i] < (HARMONICS + 0.49) * spacingHz; i++) {
            double ratio = tones.frequencyHz[i] / spacingHz;
            int number = (int) (ratio + 0.5);
            double off = (ratio - number) / (TOLERANCE * Math.min(1, 0.4 + 0.2 * number));
            double fit = number == 0 ? 0 : Math.max(0, 1 - off * off);
            double weight = tones.weight[i];
            score -= (1 - fit) * weight * (ratio < 1 ? BELOW : WORTH[number]);
            if (fit * weight > 0) {
                // Of several tones at one harmonic only the best counts.
                double counted = number == lastNumber ? lastGain : 0;
                lastGain = Math.max(counted, fit * weight * WORTH[number]);
                lastNumber = number;
                score += lastGain - counted;
                unvouched += fit * weight * VOUCHING[number];
                evidence += fit * tones.sureness[i] * WORTH[number];
                power += fit * tones.power[i];
                double ownHz = tones.frequencyHz[i] / number;
                double trust = fit * weight * weight;
                trustedHz += trust * ownHz;
                trusted += trust;
                // The spacing follows the partials found last, which is how it stretches.
                recentTrust = 0.5 * recentTrust + trust;
                spacingHz +=
                        (ownHz - spacingHz) * trust / recentTrust * Math.min(1, number / 4.0) * fit * tones.sureness[i];
            }
        }
        return new Guess(
                trusted > 0 ? trustedHz / trusted : fundamentalHz, score - Math.max(0, unvouched), evidence, power, 1);
    }
}
