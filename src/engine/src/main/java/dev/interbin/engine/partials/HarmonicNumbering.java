package dev.interbin.engine.partials;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.pitch.HarmonicSeries;
import dev.interbin.engine.pitch.StiffStringFit;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Gives partials their numbers in a harmonic series, which may be stretched as a stiff string's is. */
record HarmonicNumbering(List<NotePartial> partials, Optional<WholeNote.Series> series) {
    private static final int LOW_HARMONICS = 5;
    private static final int MIN_LOW_MEMBERS = 3;

    /** The search ends after this many harmonics in a row are missing. */
    private static final int MAX_GAP = 5;

    /** From this many members on, the series is taken for a string's, and weak peaks above that harmonic for its phantoms. */
    private static final int STRING_HARMONICS = 12;

    /** A peak is weak below this share of the strongest partial. */
    private static final double MAX_PHANTOM_STRENGTH = Units.toAmplitude(-15);

    /** With fewer members a series may be chance, so each must lie close to its harmonic. */
    private static final int MIN_LOOSE_MEMBERS = 6;

    /** How close that is, as a share of the frequency. It is closer if the fundamental is only inferred, as any can be. */
    private static final double TOLERANCE = 0.005;

    private static final double TOLERANCE_WITHOUT_FUNDAMENTAL = 0.001;

    /** {@link Harmonics} tries no fundamental in a frame's lowest bins. A whole note has no frame, so its partials are put well above those. */
    private static final double NOMINAL_BIN = 100;

    /** Finds the series, if there is one. {@code strength} is what ranks the partials, as an amplitude. */
    static HarmonicNumbering of(List<NotePartial> partials, ToDoubleFunction<NotePartial> strength) {
        HarmonicNumbering followed = fromFundamental(partials, strength);
        if (followed.members().size() >= MIN_LOOSE_MEMBERS
                || followed.series
                        .filter(found -> found.inharmonicity().isPresent())
                        .isPresent()) {
            return followed;
        }
        return TrebleString.find(partials, strength)
                .map(string ->
                        new HarmonicNumbering(numbered(partials, string.numbers()), Optional.of(string.series())))
                .orElse(followed);
    }

    private List<NotePartial> members() {
        return partials.stream().filter(each -> each.harmonic().isPresent()).toList();
    }

    private static List<NotePartial> numbered(List<NotePartial> partials, Map<NotePartial, Integer> numbers) {
        return partials.stream()
                .map(each -> numbers.containsKey(each) ? each.numbered(numbers.get(each)) : each)
                .toList();
    }

    private static HarmonicNumbering fromFundamental(
            List<NotePartial> partials, ToDoubleFunction<NotePartial> strength) {
        return Harmonics.of(partials.stream()
                        .map(each -> new Peak(
                                Method.FIT,
                                each.frequencyHz(),
                                strength.applyAsDouble(each),
                                0,
                                NOMINAL_BIN,
                                Set.of(),
                                new Evidence.SteadyTone(each.frequencySdHz(), 0)))
                        .toList())
                .map(found -> follow(partials, strength, found.fundamentalHz()))
                .orElse(new HarmonicNumbering(partials, Optional.empty()));
    }

    /** Walks up the series. The string's formula, fitted to the harmonics so far, says where to look for the next. */
    private static HarmonicNumbering follow(
            List<NotePartial> partials, ToDoubleFunction<NotePartial> strength, double fundamentalHz) {
        Map<NotePartial, Integer> numbers = new LinkedHashMap<>();
        StiffStringFit string = new StiffStringFit(partials.size());
        for (int number = 1, last = 0; number - last <= MAX_GAP && numbers.size() < partials.size(); number++) {
            double expectedHz = number * string.expectedSpacingHz(number, fundamentalHz);
            double reachHz = HarmonicSeries.Tolerance.STEADY.at(number) * fundamentalHz;
            NotePartial member = partials.stream()
                    .filter(each -> Math.abs(each.frequencyHz() - expectedHz) < reachHz)
                    .max(Comparator.comparingDouble(strength))
                    .orElse(null);
            if (member != null) {
                numbers.put(member, number);
                string.add(number, member.frequencyHz(), strength.applyAsDouble(member));
                last = number;
            }
        }
        if (!numbers.isEmpty()) {
            string.fit();
            if (numbers.size() < MIN_LOOSE_MEMBERS && string.inharmonicity().isEmpty()) {
                dropMistuned(numbers, strength);
            }
        }
        // Any few partials lie near high harmonics of some fundamental, so the series must begin low.
        List<Integer> low = numbers.values().stream()
                .filter(number -> number <= LOW_HARMONICS)
                .toList();
        if (low.size() < MIN_LOW_MEMBERS && !low.equals(List.of(1, 2))) {
            return new HarmonicNumbering(partials, Optional.empty());
        }
        List<NotePartial> numbered = numbered(withoutPhantoms(partials, numbers, strength, fundamentalHz), numbers);
        return new HarmonicNumbering(
                numbered,
                Optional.of(new WholeNote.Series(
                        numbered.stream()
                                .filter(each -> each.harmonic().equals(OptionalInt.of(1)))
                                .mapToDouble(NotePartial::frequencyHz)
                                .findAny()
                                .orElse(string.fundamentalHz()),
                        string.inharmonicity())));
    }

    /** Removes the members that are not in tune with the strongest one. */
    private static void dropMistuned(Map<NotePartial, Integer> numbers, ToDoubleFunction<NotePartial> strength) {
        Map.Entry<NotePartial, Integer> strongest =
                Collections.max(numbers.entrySet(), Map.Entry.comparingByKey(Comparator.comparingDouble(strength)));
        double spacingHz = strongest.getKey().frequencyHz() / strongest.getValue();
        double tolerance = numbers.containsValue(1) ? TOLERANCE : TOLERANCE_WITHOUT_FUNDAMENTAL;
        numbers.entrySet()
                .removeIf(member ->
                        Math.abs(member.getKey().frequencyHz() / (member.getValue() * spacingHz) - 1) > tolerance);
    }

    /**
     * Leaves out the weak peaks between a string's upper harmonics. A low piano note has dozens: sums of two harmonics
     * (phantom partials), and the harmonics of its other strings.
     */
    private static List<NotePartial> withoutPhantoms(
            List<NotePartial> partials,
            Map<NotePartial, Integer> numbers,
            ToDoubleFunction<NotePartial> strength,
            double fundamentalHz) {
        if (numbers.size() < STRING_HARMONICS) {
            return partials;
        }
        double least = MAX_PHANTOM_STRENGTH
                * partials.stream().mapToDouble(strength).max().orElse(0);
        return partials.stream()
                .filter(each -> numbers.containsKey(each)
                        || each.frequencyHz() < STRING_HARMONICS * fundamentalHz
                        || strength.applyAsDouble(each) >= least)
                .toList();
    }
}
