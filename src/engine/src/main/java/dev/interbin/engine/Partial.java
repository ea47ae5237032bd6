package dev.interbin.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** One sinusoid of a frame, as each method sees it. Immutable. */
public final class Partial {
    private static final double SAME_BINS = 0.75;
    private static final double SAME_IF_FLAGGED_BINS = 2;

    private final Peak best;
    private final Map<Method, Peak> peaks = new EnumMap<>(Method.class);

    private Partial(Peak best) {
        this.best = best;
        peaks.put(best.method(), best);
    }

    /** Matches the peaks that several methods found in one frame, and returns the partials by rising frequency. */
    public static List<Partial> match(List<Peak> peaks) {
        NavigableMap<Double, Partial> partials = new TreeMap<>();
        List<Peak> bestFirst = new ArrayList<>(peaks);
        bestFirst.sort(Comparator.comparing(Peak::method)
                .thenComparingDouble(Peak::amplitude)
                .reversed());
        for (Peak peak : bestFirst) {
            partials.subMap(peak.bin() - SAME_IF_FLAGGED_BINS, peak.bin() + SAME_IF_FLAGGED_BINS).values().stream()
                    .filter(partial -> partial.accepts(peak))
                    .min(Comparator.comparingDouble(partial -> Math.abs(partial.best.bin() - peak.bin())))
                    .ifPresentOrElse(
                            partial -> partial.peaks.put(peak.method(), peak),
                            () -> partials.putIfAbsent(peak.bin(), new Partial(peak)));
        }
        return List.copyOf(partials.values());
    }

    private boolean accepts(Peak peak) {
        boolean flagged = !peak.flags().isEmpty() || !best.flags().isEmpty();
        return !peaks.containsKey(peak.method()) && (flagged || Math.abs(peak.bin() - best.bin()) < SAME_BINS);
    }

    /** Returns the most exact method's peak. */
    public Peak best() {
        return best;
    }

    /** Returns a method's peak, if it found this partial. */
    public Optional<Peak> peak(Method method) {
        return Optional.ofNullable(peaks.get(method));
    }
}
