package dev.interbin.engine.partials;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The few partials of a short, stiff string, such as one in a piano's top octaves. They lie too far above the harmonics to
 * be followed one by one, and distortion adds tones at the exact multiples. So each partial in turn proposes an
 * inharmonicity B, and the B that most partials agree on is taken.
 *
 * @param numbers the members, with their numbers
 * @param series the fundamental and B
 */
record TrebleString(Map<NotePartial, Integer> numbers, WholeNote.Series series) {
    private static final int MAX_NUMBER = 6;

    /** A member follows the string's formula to within this share of its frequency, five cents. */
    private static final double TOLERANCE = 0.003;

    /** A piano's B is about 0.002 at 1 kHz and 0.02 at 4 kHz. The limit is twice that or more, in proportion to the pitch. */
    private static final double MAX_INHARMONICITY_PER_HZ = 1e-5;

    /** One stretched partial fits some B whatever it is, so a second must confirm it. */
    private static final int MIN_STRETCHED = 2;

    /** The members must have this share of the energy of all partials. */
    private static final double MIN_ENERGY_SHARE = 0.8;

    /** Looks for a string whose fundamental is the strongest partial. {@code strength} ranks the partials, as an amplitude. */
    static Optional<TrebleString> find(List<NotePartial> partials, ToDoubleFunction<NotePartial> strength) {
        ToDoubleFunction<NotePartial> energy = each -> Math.pow(strength.applyAsDouble(each), 2);
        ToDoubleFunction<TrebleString> memberEnergy =
                string -> string.numbers.keySet().stream().mapToDouble(energy).sum();
        double minEnergy =
                MIN_ENERGY_SHARE * partials.stream().mapToDouble(energy).sum();
        double firstHz = partials.stream()
                .max(Comparator.comparingDouble(strength))
                .map(NotePartial::frequencyHz)
                .orElse(0.0);
        return partials.stream()
                .flatMapToDouble(each -> IntStream.rangeClosed(2, MAX_NUMBER)
                        .mapToDouble(number -> inharmonicity(firstHz, number, each)))
                .filter(proposed -> proposed > 0 && proposed < MAX_INHARMONICITY_PER_HZ * firstHz)
                .mapToObj(proposed -> members(partials, strength, firstHz, proposed))
                .filter(numbers -> stretched(numbers, firstHz) >= MIN_STRETCHED)
                .map(numbers -> fitted(numbers, firstHz))
                .filter(string -> memberEnergy.applyAsDouble(string) > minEnergy)
                .max(Comparator.<TrebleString>comparingLong(string -> stretched(string.numbers, firstHz))
                        .thenComparingDouble(memberEnergy));
    }

    /** Solves fₕ = h·f₁·√((1 + B·h²) / (1 + B)) for B. */
    private static double inharmonicity(double firstHz, int number, NotePartial partial) {
        double squaredStretch = Math.pow(partial.frequencyHz() / (number * firstHz), 2);
        return (squaredStretch - 1) / (number * number - squaredStretch);
    }

    private static Map<NotePartial, Integer> members(
            List<NotePartial> partials, ToDoubleFunction<NotePartial> strength, double firstHz, double inharmonicity) {
        Map<NotePartial, Integer> numbers = new LinkedHashMap<>();
        IntStream.rangeClosed(1, MAX_NUMBER).forEach(number -> {
            double expectedHz =
                    number * firstHz * Math.sqrt((1 + inharmonicity * number * number) / (1 + inharmonicity));
            partials.stream()
                    .filter(each -> Math.abs(each.frequencyHz() / expectedHz - 1) < TOLERANCE)
                    .max(Comparator.comparingDouble(strength))
                    .ifPresent(member -> numbers.put(member, number));
        });
        return numbers;
    }

    /** Counts the members that cannot be taken for exact multiples of the fundamental. */
    private static long stretched(Map<NotePartial, Integer> numbers, double firstHz) {
        return numbers.entrySet().stream()
                .filter(member -> member.getKey().frequencyHz() > member.getValue() * firstHz * (1 + TOLERANCE))
                .count();
    }

    /** B moves a partial in proportion to h² − 1, so least squares weights each partial's B by the square of that. */
    private static TrebleString fitted(Map<NotePartial, Integer> numbers, double firstHz) {
        double sum = 0;
        double total = 0;
        for (Map.Entry<NotePartial, Integer> member : numbers.entrySet()) {
            int number = member.getValue();
            if (number > 1) {
                double weight = Math.pow(number * number - 1.0, 2);
                sum += weight * inharmonicity(firstHz, number, member.getKey());
                total += weight;
            }
        }
        return new TrebleString(numbers, new WholeNote.Series(firstHz, OptionalDouble.of(sum / total)));
    }
}
