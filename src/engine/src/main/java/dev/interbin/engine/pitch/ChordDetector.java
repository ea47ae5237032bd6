package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Vibrato;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Detects several simultaneous notes. It keeps the spectral peaks that persist through three overlapping windows, which
 * the notes of a melody do not. Then it repeatedly takes the lowest remaining peak as a note, and removes that note's
 * harmonics.
 */
public final class ChordDetector {
    public static final double SECONDS = 0.5;

    private static final double WINDOW_SHARE = 0.55;
    private static final int WINDOWS = 3;

    /** Tones closer than this share of their frequency are one partial, with its side lobes and sidebands. */
    private static final double SAME_PARTIAL_TOLERANCE = 0.035;

    /** As shares of the largest weight: a tone is significant within 26 dB of the strongest, and faint within 50 dB. */
    private static final double SIGNIFICANT_WEIGHT = 0.12;

    private static final double FAINT_WEIGHT = 0.02;

    /** The strongest sustained tone must be within 11 dB of the loudest tone in any window. */
    private static final double MIN_SUSTAINED_WEIGHT = 0.4;

    /** A further note needs this share of the best note's score, which is 15 dB under it. */
    private static final double MIN_SHARE = 0.3;

    /**
     * The pitch curve's note is reported if it is in the chord; otherwise the lowest note with this share of the best
     * score.
     */
    private static final double CLEAR_SCORE_SHARE = 0.7;

    /** How far a harmonic may lie from the frequency that the harmonics below it predict. */
    private static final double HARMONIC_CENTS = 35;

    /** The harmonics of one source agree on their fundamental better than this; a tempered fifth is two cents off. */
    private static final double PURE_CENTS = 1.5;

    /** More notes than this are the resonances of a room or a soundboard. */
    private static final int MAX_NOTES = 6;

    private static final int MAX_SUBHARMONIC = 6;

    private record Tone(double hz, double weight) {}

    /** The tones that lie on one harmonic series, by harmonic number. */
    private record HarmonicGroup(double fundamentalHz, NavigableMap<Integer, Tone> partials, List<Tone> withSidebands) {
        double score() {
            return partials.entrySet().stream()
                    .mapToDouble(entry -> entry.getValue().weight() / Math.sqrt(entry.getKey()))
                    .sum();
        }
    }

    private ChordDetector() {}

    /** Returns the pitch of the clearest note, if there are several. */
    public static OptionalDouble clearestHz(double[] samples, double rateHz, Optional<PlayedNote> followed) {
        double followedHz = followed.map(PlayedNote::frequencyHz).orElse(Double.NaN);
        List<Tone> all = sustainedTones(samples, rateHz, followedHz);
        double maxWeight = maxWeight(all);
        List<Tone> tones = all.stream()
                .filter(tone -> tone.weight() > SIGNIFICANT_WEIGHT * maxWeight)
                .toList();
        double toleranceCents =
                HARMONIC_CENTS + 2 * followed.map(ChordDetector::excursionCents).orElse(HARMONIC_CENTS);
        List<HarmonicGroup> notes = new ArrayList<>();
        List<Tone> rest = new ArrayList<>(tones);
        boolean sounds = weightNear(all, followedHz) > FAINT_WEIGHT * maxWeight
                && tones.stream().noneMatch(tone -> tone.hz() < followedHz / (1 + SAME_PARTIAL_TOLERANCE));
        while (!rest.isEmpty()
                && rest.get(0).hz()
                        < Math.min(
                                PitchRange.DEFAULT.maxHz(),
                                HarmonicComb.HARMONICS / 2.0 * tones.get(0).hz())) {
            // The pitch curve's note counts even if its fundamental is too weak to be significant.
            HarmonicGroup note = groupHarmonics(
                    rest,
                    notes.isEmpty() && sounds && !isSame(rest.get(0).hz(), followedHz)
                            ? followedHz
                            : rest.get(0).hz(),
                    toleranceCents);
            notes.add(note);
            rest.removeAll(note.withSidebands());
        }
        double best = notes.stream().mapToDouble(HarmonicGroup::score).max().orElse(0);
        notes.removeIf(note -> note.score() < MIN_SHARE * best);
        if (notes.size() < 2
                || notes.size() > MAX_NOTES
                || IntStream.rangeClosed(2, MAX_SUBHARMONIC)
                        .anyMatch(number -> isSingleSource(
                                groupHarmonics(tones, tones.get(0).hz() / number, toleranceCents),
                                tones,
                                all,
                                maxWeight))) {
            return OptionalDouble.empty();
        }
        return notes.stream()
                .filter(note -> note.score() >= CLEAR_SCORE_SHARE * best || isSame(note.fundamentalHz(), followedHz))
                .min(Comparator.comparing(note -> !isSame(note.fundamentalHz(), followedHz)))
                .stream()
                .mapToDouble(HarmonicGroup::fundamentalHz)
                .findFirst();
    }

    /** Returns how far a note's pitch moves, since its peaks can lie anywhere in that range. */
    private static double excursionCents(PlayedNote note) {
        return note.vibrato()
                .map(Vibrato::depthCents)
                .orElse(Math.min(
                        HARMONIC_CENTS, 2 * Units.cents(note.frequencyHz() + note.deviationHz(), note.frequencyHz())));
    }

    private static boolean isSame(double hz, double otherHz) {
        return Math.abs(hz / otherHz - 1) < SAME_PARTIAL_TOLERANCE;
    }

    /** Returns the tones of the last window, each with the smallest weight that it has in any window. */
    private static List<Tone> sustainedTones(double[] samples, double rateHz, double followedHz) {
        int count = (int) Math.min(samples.length, SECONDS * rateHz);
        double seconds = count / rateHz;
        if (seconds < 0.9 * SECONDS) {
            return List.of();
        }
        DecimatorCascade cascade = new DecimatorCascade(rateHz);
        cascade.add(samples, samples.length - count, count);
        ProminentPeakPicker picker =
                new ProminentPeakPicker(cascade, WINDOW_SHARE * seconds, PitchCandidateGenerator.BAND_HZ);
        List<Tone> tones = List.of();
        double loudest = 0;
        double followedWeight = 0;
        for (int window = 0; window < WINDOWS; window++) {
            SpectralPeaks found = picker.peaksAt(seconds * window / (WINDOWS - 1));
            List<Tone> now = IntStream.range(0, found.count)
                    .mapToObj(i -> new Tone(found.frequencyHz[i], found.weight[i]))
                    .toList();
            loudest = Math.max(loudest, maxWeight(now));
            followedWeight = Math.max(followedWeight, weightNear(now, followedHz));
            List<Tone> before = window == 0 ? now : tones;
            tones = IntStream.range(0, found.count)
                    .filter(i -> found.reliability[i] > 0.5 && found.weight[i] >= weightNear(now, found.frequencyHz[i]))
                    .mapToObj(i -> new Tone(
                            found.frequencyHz[i], Math.min(found.weight[i], weightNear(before, found.frequencyHz[i]))))
                    .toList();
        }
        // If the pitch curve's note is strong but not sustained, the melody has moved on, and any sustained tone is a
        // coincidence.
        boolean movedOn = followedWeight > SIGNIFICANT_WEIGHT * loudest
                && weightNear(tones, followedHz) <= FAINT_WEIGHT * maxWeight(tones);
        // Two successive notes may share a harmonic, which is sustained but weak beside either note.
        return !movedOn && maxWeight(tones) > MIN_SUSTAINED_WEIGHT * loudest ? tones : List.of();
    }

    private static double maxWeight(List<Tone> tones) {
        return tones.stream().mapToDouble(Tone::weight).max().orElse(0);
    }

    private static double weightNear(List<Tone> tones, double hz) {
        double most = 0;
        for (Tone tone : tones) {
            most = isSame(tone.hz(), hz) ? Math.max(most, tone.weight()) : most;
        }
        return most;
    }

    private static HarmonicGroup groupHarmonics(List<Tone> tones, double fundamentalHz, double toleranceCents) {
        NavigableMap<Integer, Tone> partials = new TreeMap<>();
        List<Tone> members = new ArrayList<>();
        double spacingHz = fundamentalHz;
        for (Tone tone : tones) {
            int number = (int) Math.round(tone.hz() / spacingHz);
            if (number > 0 && Math.abs(Units.cents(tone.hz(), number * spacingHz)) < toleranceCents) {
                members.add(tone);
                spacingHz += (tone.hz() / number - spacingHz) / 2;
                partials.merge(number, tone, (first, second) -> first.weight() > second.weight() ? first : second);
            }
        }
        return new HarmonicGroup(fundamentalHz, partials, members);
    }

    /**
     * Tells whether the tones are one source with a weak or missing fundamental. The notes of a chord also lie near the
     * harmonics of a pitch that nothing plays. But they leave harmonics 5, 7, 11 and 13 mostly empty, and if they are
     * few, they do not quite agree on that pitch.
     */
    private static boolean isSingleSource(HarmonicGroup series, List<Tone> tones, List<Tone> all, double maxWeight) {
        NavigableMap<Integer, Tone> partials = series.partials().headMap(HarmonicComb.HARMONICS, true);
        double whole = tones.stream()
                .filter(tone -> tone.hz() < (HarmonicComb.HARMONICS + 0.5) * series.fundamentalHz())
                .mapToDouble(Tone::weight)
                .sum();
        if (partials.values().stream().mapToDouble(Tone::weight).sum() < 0.9 * whole) {
            return false;
        }
        int[] primes = IntStream.of(5, 7, 11, 13)
                .filter(number -> number > partials.firstKey() && number < partials.lastKey())
                .toArray();
        long filled = Arrays.stream(primes)
                .filter(number -> weightNear(all, number * series.fundamentalHz()) > FAINT_WEIGHT * maxWeight)
                .count();
        DoubleSummaryStatistics off = partials.entrySet().stream()
                .mapToDouble(entry -> Units.cents(entry.getValue().hz() / entry.getKey(), series.fundamentalHz()))
                .summaryStatistics();
        return weightNear(all, series.fundamentalHz()) > FAINT_WEIGHT * maxWeight
                || ((primes.length == 0 || 2 * filled > primes.length)
                        && (filled > 1 || off.getMax() - off.getMin() < PURE_CENTS));
    }
}
