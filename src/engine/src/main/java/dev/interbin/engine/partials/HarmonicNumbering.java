package dev.interbin.engine.partials;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.pitch.HarmonicSeries;
import dev.interbin.engine.pitch.StiffStringFit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    private static final double MIN_UNNUMBERED_STRENGTH = Units.toAmplitude(-15);

    /** Finds the series, if there is one. {@code strength} is what ranks the partials, as an amplitude. */
    static HarmonicNumbering of(List<NotePartial> partials, ToDoubleFunction<NotePartial> strength) {
        // A whole note has no bins; 100 only says that each partial is resolved.
        return Harmonics.of(partials.stream()
                        .map(each -> new Peak(
                                Method.FIT,
                                each.frequencyHz(),
                                strength.applyAsDouble(each),
                                0,
                                100,
                                Set.of(),
                                new Evidence.SteadyTone(each.frequencySdHz(), 0)))
                        .toList())
                .map(found -> follow(partials, strength, found.fundamentalHz()))
                .orElse(new HarmonicNumbering(partials, Optional.empty()));
    }

    /** Walks up the series. The string's formula, fitted to the harmonics so far, says where to look for the next. */
    private static HarmonicNumbering follow(
            List<NotePartial> partials, ToDoubleFunction<NotePartial> strength, double fundamentalHz) {
        List<NotePartial> numbered = new ArrayList<>(partials);
        StiffStringFit string = new StiffStringFit(partials.size());
        int members = 0;
        for (int number = 1, last = 0; number - last <= MAX_GAP && members < partials.size(); number++) {
            double expectedHz = number * string.expectedSpacingHz(number, fundamentalHz);
            double reachHz = HarmonicSeries.Tolerance.STEADY.at(number) * fundamentalHz;
            NotePartial member = partials.stream()
                    .filter(each -> Math.abs(each.frequencyHz() - expectedHz) < reachHz)
                    .max(Comparator.comparingDouble(strength))
                    .orElse(null);
            if (member != null) {
                numbered.set(partials.indexOf(member), member.numbered(number));
                string.add(number, member.frequencyHz(), strength.applyAsDouble(member));
                members++;
                last = number;
            }
        }
        // Any few partials lie near high harmonics of some fundamental, so the series must begin low.
        List<Integer> low = numbered.stream()
                .flatMap(each -> each.harmonic().stream().boxed())
                .filter(number -> number <= LOW_HARMONICS)
                .toList();
        if (low.size() < MIN_LOW_MEMBERS && !low.equals(List.of(1, 2))) {
            return new HarmonicNumbering(partials, Optional.empty());
        }
        string.fit();
        return new HarmonicNumbering(
                withoutPhantoms(numbered, strength, partials, fundamentalHz),
                Optional.of(new WholeNote.Series(
                        numbered.stream()
                                .filter(each -> each.harmonic().equals(OptionalInt.of(1)))
                                .mapToDouble(NotePartial::frequencyHz)
                                .findAny()
                                .orElse(string.fundamentalHz()),
                        string.inharmonicity())));
    }

    /**
     * Leaves out the weak peaks between a string's upper harmonics. A low piano note has dozens: sums of two harmonics
     * (phantom partials), and the harmonics of its other strings.
     */
    private static List<NotePartial> withoutPhantoms(
            List<NotePartial> numbered,
            ToDoubleFunction<NotePartial> strength,
            List<NotePartial> unnumbered,
            double fundamentalHz) {
        if (numbered.stream().filter(each -> each.harmonic().isPresent()).count() < STRING_HARMONICS) {
            return numbered;
        }
        double least = MIN_UNNUMBERED_STRENGTH
                * unnumbered.stream().mapToDouble(strength).max().orElse(0);
        return numbered.stream()
                .filter(each -> each.harmonic().isPresent()
                        || each.frequencyHz() < STRING_HARMONICS * fundamentalHz
                        || strength.applyAsDouble(each) >= least)
                .toList();
    }
}
