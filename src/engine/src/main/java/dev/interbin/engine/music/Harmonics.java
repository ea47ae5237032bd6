package dev.interbin.engine.music;

import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.pitch.FrameNotes;
import dev.interbin.engine.pitch.HarmonicSeries;
import dev.interbin.engine.pitch.SpectralPeaks;
import dev.interbin.engine.pitch.StiffStringFit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The harmonic series that best explains a frame's peaks. Its fundamental need not be among them. Immutable. */
public final class Harmonics {
    private static final int SCORED_PEAKS = 24;
    private static final int SOURCE_PEAKS = 6;
    private static final int MAX_ASSUMED_HARMONIC = 10;
    private static final double MIN_SCORED_AMPLITUDE = 0.003;
    private static final double MIN_BINS = 1.5;
    private static final double MIN_EXPLAINED = 0.65;
    private static final double SAME_NOTE_CENTS = 50;

    /**
     * Any subharmonic explains the same peaks, so the score is multiplied by the share of harmonics that are present,
     * to this power.
     */
    private static final double ABSENCE_WEIGHT = 0.3;

    /** Higher harmonics of a string are stretched, so they do not count towards the pitch. */
    private static final int HIGHEST_FOR_PITCH = 6;

    private static final int HIGHEST_FOR_STIFFNESS = 12;

    private final NavigableMap<Integer, Peak> peaksByNumber;

    private Harmonics(NavigableMap<Integer, Peak> peaksByNumber) {
        this.peaksByNumber = peaksByNumber;
    }

    /** Finds the series among one method's peaks, or nothing if no series holds most of the sound. */
    public static Optional<Harmonics> of(List<Peak> peaks) {
        List<Peak> strongest = peaks.stream()
                .sorted(Comparator.comparingDouble(Peak::amplitude).reversed())
                .toList();
        List<Peak> scored = strongest.stream()
                .limit(SCORED_PEAKS)
                .filter(peak -> peak.amplitude()
                        > MIN_SCORED_AMPLITUDE * strongest.get(0).amplitude())
                .sorted(Comparator.comparingDouble(Peak::frequencyHz))
                .toList();
        double total = weight(scored);
        double bestScore = 0;
        double bestHz = 0;
        for (Peak source : strongest.subList(0, Math.min(SOURCE_PEAKS, strongest.size()))) {
            for (int number = 1; number <= MAX_ASSUMED_HARMONIC && source.bin() / number >= MIN_BINS; number++) {
                NavigableMap<Integer, Peak> series = assignHarmonics(scored, source.frequencyHz() / number);
                double explained = weight(series.values()) / total;
                // Any two tones lie near high harmonics of some fundamental. So no more harmonics may be missing below
                // the series than it has members.
                if (explained >= MIN_EXPLAINED && series.firstKey() <= series.size() + 1) {
                    double score = explained * Math.pow((double) series.size() / series.lastKey(), ABSENCE_WEIGHT);
                    // The source peak may be a spurious tone near the series, so the fundamental is taken from all
                    // members.
                    bestHz = score > bestScore ? new Harmonics(series).fundamentalHz() : bestHz;
                    bestScore = Math.max(score, bestScore);
                }
            }
        }
        List<Peak> rising = peaks.stream()
                .sorted(Comparator.comparingDouble(Peak::frequencyHz))
                .toList();
        return bestScore > 0
                ? Optional.of(new Harmonics(assignWithStiffness(rising, bestHz)))
                        .filter(found -> !found.peaksByNumber.isEmpty())
                : Optional.empty();
    }

    /**
     * Returns the notes among one method's peaks, from the lowest up.
     * A note that lies on a harmonic of a lower one, as an upper octave does, is not listed.
     */
    public static List<SoundingNote> notesOf(List<Peak> peaks) {
        return FrameNotes.of(peaks);
    }

    private static double weight(Collection<Peak> peaks) {
        return peaks.stream()
                .mapToDouble(peak -> Math.pow(peak.amplitude(), 0.7))
                .sum();
    }

    /**
     * High on a stiff string, weak combination tones lie nearer to whole multiples than the partials do. So the stretch that the
     * low partials show is taken out of all frequencies before they are numbered.
     */
    private static NavigableMap<Integer, Peak> assignWithStiffness(List<Peak> rising, double fundamentalHz) {
        NavigableMap<Integer, Peak> plain = assignHarmonics(rising, fundamentalHz);
        StiffStringFit string = new StiffStringFit(HIGHEST_FOR_STIFFNESS);
        plain.headMap(HIGHEST_FOR_STIFFNESS, true)
                .forEach((number, peak) -> string.add(number, peak.frequencyHz(), peak.amplitude() * peak.amplitude()));
        if (string.isEmpty()) {
            return plain;
        }
        string.fit();
        double stiffness = string.inharmonicity().orElse(0);
        double firstHz = string.fundamentalHz();
        return stiffness > 0
                ? assignHarmonics(rising, firstHz, peak -> {
                    double squared = Math.pow(peak.frequencyHz() / firstHz, 2) * (1 + stiffness);
                    return firstHz * Math.sqrt(2 * squared / (1 + Math.sqrt(1 + 4 * stiffness * squared)));
                })
                : plain;
    }

    private static NavigableMap<Integer, Peak> assignHarmonics(List<Peak> rising, double fundamentalHz) {
        return assignHarmonics(rising, fundamentalHz, Peak::frequencyHz);
    }

    /** Returns the peaks that are harmonics of a fundamental, by their numbers. */
    private static NavigableMap<Integer, Peak> assignHarmonics(
            List<Peak> rising, double fundamentalHz, ToDoubleFunction<Peak> frequencyHz) {
        int count = rising.isEmpty() ? 0 : (int) (rising.get(rising.size() - 1).frequencyHz() / fundamentalHz) + 1;
        HarmonicSeries series = new HarmonicSeries(count, HarmonicSeries.Tolerance.STEADY);
        series.assign(SpectralPeaks.of(rising, frequencyHz, Peak::amplitude), fundamentalHz);
        NavigableMap<Integer, Peak> peaksByNumber = new TreeMap<>();
        for (int number = 1; number <= count; number++) {
            if (series.peakOf(number) >= 0) {
                peaksByNumber.put(number, rising.get(series.peakOf(number)));
            }
        }
        return peaksByNumber;
    }

    /** Returns the fundamental: the power-weighted mean of fₕ/h over the lowest harmonics. */
    public double fundamentalHz() {
        double sum = 0;
        double total = 0;
        for (Map.Entry<Integer, Peak> member : peaksByNumber
                .headMap(peaksByNumber.firstKey() + HIGHEST_FOR_PITCH)
                .entrySet()) {
            double power = member.getValue().amplitude() * member.getValue().amplitude();
            sum += power * member.getValue().frequencyHz() / member.getKey();
            total += power;
        }
        return sum / total;
    }

    /**
     * Tells whether the series is only a coincidence among the notes of a chord: its fundamental is missing, and one of
     * several notes is no member of it.
     */
    public boolean isCoincidenceOf(List<SoundingNote> notes) {
        return !peaksByNumber.containsKey(1)
                && notes.size() > 1
                && notes.stream()
                        .anyMatch(note -> peaksByNumber.values().stream()
                                .noneMatch(peak -> Math.abs(Units.cents(peak.frequencyHz(), note.frequencyHz()))
                                        < SAME_NOTE_CENTS));
    }

    /** Returns which harmonic a peak is, from 1, if it is one. */
    public OptionalInt numberOf(Peak peak) {
        return peaksByNumber.entrySet().stream()
                .filter(member -> member.getValue().equals(peak))
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns the total harmonic distortion √(A₂² + A₃² + …) / A₁ as a ratio, if the fundamental is present. */
    public OptionalDouble distortion() {
        Peak first = peaksByNumber.get(1);
        double overtones = peaksByNumber.tailMap(2).values().stream()
                .mapToDouble(peak -> peak.amplitude() * peak.amplitude())
                .sum();
        return first == null ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(overtones) / first.amplitude());
    }
}
