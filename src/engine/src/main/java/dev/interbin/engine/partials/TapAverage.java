package dev.interbin.engine.partials;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** Averages the modes of several strikes of one object. */
public final class TapAverage {
    private TapAverage() {}

    /**
     * Returns the last tap's partials that at least half of the taps have, each with its mean frequency and decay. The error
     * bars are those of the means, from the taps' own error bars or from their scatter, whichever is larger. Levels and
     * phases are the last tap's, because they depend on how hard and where it was struck.
     */
    public static WholeNote of(List<WholeNote> taps) {
        WholeNote last = taps.get(taps.size() - 1);
        List<NotePartial> means = new ArrayList<>();
        for (NotePartial partial : last.partials()) {
            List<NotePartial> same = taps.stream()
                    .flatMap(tap -> nearest(tap, partial)
                            .filter(found -> isSameMode(found, partial)
                                    && nearest(last, found).equals(Optional.of(partial)))
                            .stream())
                    .toList();
            if (2 * same.size() >= taps.size()) {
                means.add(mean(partial, same));
            }
        }
        return new WholeNote(
                last.kind(),
                last.startSeconds(),
                last.endSeconds(),
                means,
                last.series(),
                List.of(),
                last.isCutShort());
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

    private static NotePartial mean(NotePartial last, List<NotePartial> same) {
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
                last.harmonic(),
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
