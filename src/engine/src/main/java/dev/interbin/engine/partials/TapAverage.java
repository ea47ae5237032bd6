package dev.interbin.engine.partials;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** Averages the modes of several strikes of one object. */
public final class TapAverage {
    private TapAverage() {}

    /**
     * Returns the taps that are of one object, in their order: those that resemble the tap that most others resemble. Of
     * equally large groups it is the latest. A stray knock on something else is thus left out.
     */
    public static List<WholeNote> withoutStrays(List<WholeNote> taps) {
        List<WholeNote> largest = List.of();
        for (WholeNote tap : taps) {
            List<WholeNote> alike = taps.stream()
                    .filter(other -> other.equals(tap) || isMostlyIn(tap, other) || isMostlyIn(other, tap))
                    .toList();
            largest = alike.size() >= largest.size() ? alike : largest;
        }
        return largest;
    }

    /** Tells whether more than half of a tap's summed amplitudes is in modes that another tap has too. */
    private static boolean isMostlyIn(WholeNote tap, WholeNote other) {
        return tap.partials().stream()
                        .mapToDouble(each ->
                                counterpart(each, tap, other).isPresent() ? each.amplitude() : -each.amplitude())
                        .sum()
                > 0;
    }

    /**
     * Returns the partials that at least half of the taps have, strays aside, each with its mean frequency and decay. The error
     * bars are those of the means, from the taps' own error bars or from their scatter, whichever is larger. Levels and
     * phases are those of the last tap that has the partial, because they depend on how hard and where it was struck.
     */
    public static WholeNote of(List<WholeNote> taps) {
        List<WholeNote> kept = withoutStrays(taps);
        WholeNote last = kept.get(kept.size() - 1);
        Set<NotePartial> averaged = new HashSet<>();
        List<NotePartial> means = new ArrayList<>();
        for (int i = kept.size() - 1; i >= 0; i--) {
            WholeNote tap = kept.get(i);
            for (NotePartial partial : tap.partials()) {
                List<NotePartial> same = kept.stream()
                        .flatMap(other -> counterpart(partial, tap, other).stream())
                        .toList();
                if (2 * same.size() >= kept.size() && Collections.disjoint(averaged, same)) {
                    averaged.addAll(same);
                    // Another tap's numbers may be of another series.
                    means.add(mean(partial, same, tap.equals(last) ? partial.harmonic() : OptionalInt.empty()));
                }
            }
        }
        means.sort(Comparator.comparingDouble(NotePartial::frequencyHz));
        return new WholeNote(
                last.kind(),
                last.startSeconds(),
                last.endSeconds(),
                means,
                last.series(),
                List.of(),
                last.isCutShort());
    }

    /** Returns the same mode in another tap. Each must be the other's nearest. */
    private static Optional<NotePartial> counterpart(NotePartial partial, WholeNote tap, WholeNote other) {
        return nearest(other, partial)
                .filter(found ->
                        isSameMode(found, partial) && nearest(tap, found).equals(Optional.of(partial)));
    }

    private static Optional<NotePartial> nearest(WholeNote tap, NotePartial partial) {
        return tap.partials().stream()
                .min(Comparator.comparingDouble(each -> Math.abs(each.frequencyHz() - partial.frequencyHz())));
    }

    /** They are the same if they differ by less than the sum of their bandwidth, their uncertainty and 0.2%. */
    private static boolean isSameMode(NotePartial one, NotePartial other) {
        return Math.abs(one.frequencyHz() - other.frequencyHz())
                < other.frequencyHz() * (0.002 + other.dampingRatio().orElse(0))
                        + 3 * Math.hypot(one.frequencySdHz(), other.frequencySdHz());
    }

    private static NotePartial mean(NotePartial last, List<NotePartial> same, OptionalInt harmonic) {
        Estimate hz = mean(same.stream()
                .map(each -> new Estimate(each.frequencyHz(), each.frequencySdHz()))
                .toList());
        Optional<NotePartial.Decay> decay = last.decay()
                .map(own -> mean(same.stream()
                        .flatMap(each -> each.decay().stream())
                        .map(each -> new Estimate(each.dbPerSecond(), each.sdDbPerSecond()))
                        .toList()))
                .map(rate -> new NotePartial.Decay(rate.value, rate.sd));
        return new NotePartial(
                hz.value,
                hz.sd,
                last.amplitude(),
                last.phaseRad(),
                decay,
                harmonic,
                same.stream().flatMap(each -> each.flags().stream()).collect(Collectors.toSet()));
    }

    private record Estimate(double value, double sd) {}

    private static Estimate mean(List<Estimate> all) {
        double[] values = all.stream().mapToDouble(Estimate::value).toArray();
        double ownVariance =
                all.stream().mapToDouble(each -> each.sd * each.sd).average().orElseThrow();
        return new Estimate(
                StatUtils.mean(values), Math.sqrt(Math.max(ownVariance, StatUtils.variance(values)) / values.length));
    }
}
