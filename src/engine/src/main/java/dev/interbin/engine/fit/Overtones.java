package dev.interbin.engine.fit;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.peaks.Frame;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Looks for the further harmonics of a sound that moves. They all follow one path, each in proportion, so the high
 * ones can be found by the low ones' path even where they sweep into one another and look like noise.
 */
final class Overtones {
    private static final int MOST_MISSES = 3;

    /** A harmonic's shape is borrowed, so only its amplitude and phase are paid for. */
    private static final int TERMS = 2;

    private final Residual residual;
    private final List<Group> groups;

    private Overtones(Residual residual, List<Group> groups) {
        this.residual = residual;
        this.groups = groups;
    }

    /** Adds to the groups, up to a number of them, and tells whether it did. */
    static boolean add(Frame frame, Residual residual, List<Group> groups, int mostGroups) {
        Map<Peak, Path> paths = new LinkedHashMap<>();
        groups.stream()
                .flatMap(group -> group.paths().stream())
                .sorted(Comparator.comparingDouble(Path::bin))
                .forEach(path -> paths.put(
                        frame.peak(Method.FIT, path.bin(), path.amplitudeAt(0), 0, Set.of(), new Evidence.Seed()),
                        path));
        NavigableMap<Integer, Path> known = new TreeMap<>();
        if (paths.values().stream().anyMatch(path -> path.phase.length > 2)) {
            Harmonics.of(List.copyOf(paths.keySet()))
                    .ifPresent(series -> paths.forEach(
                            (peak, path) -> series.numberOf(peak).ifPresent(number -> known.put(number, path))));
        }
        return known.size() > 1 && new Overtones(residual, groups).follow(known, mostGroups);
    }

    private boolean follow(NavigableMap<Integer, Path> known, int mostGroups) {
        int guideNumber = known.firstKey();
        Path guide = known.firstEntry().getValue();
        boolean added = false;
        for (int number = guideNumber + 1, misses = 0; misses < MOST_MISSES && groups.size() < mostGroups; number++) {
            Path expected = inProportion(guide, (double) number / guideNumber);
            Path found = known.get(number);
            if (expected.furthestBin(1) > residual.last - Path.LOBE_BINS) {
                break;
            }
            // One that keeps to the expected path within a bin takes over as the guide, if it shows as much of it.
            if (found != null
                    && Math.abs(found.binAt(-0.5) - expected.binAt(-0.5)) < 1
                    && Math.abs(found.binAt(0.5) - expected.binAt(0.5)) < 1) {
                if (found.phase.length >= guide.phase.length) {
                    guide = found;
                    guideNumber = number;
                }
                misses = 0;
            } else if (offer(expected)) {
                added = true;
                misses = 0;
            } else {
                misses = found == null ? misses + 1 : 0;
            }
        }
        return added;
    }

    private static Path inProportion(Path guide, double ratio) {
        return new Path(
                new double[1],
                Arrays.stream(guide.phase).map(term -> ratio * term).toArray());
    }

    /** Puts a harmonic in the place of whatever lies in its sweep, if that costs less. */
    private boolean offer(Path expected) {
        double low = expected.furthestBin(-1);
        double high = expected.furthestBin(1);
        // A harmonic's neighbours are never its rivals, however wide it sweeps.
        double reach = Math.max(Path.LOBE_BINS / 2, (high - low) / 4);
        List<Group> rivals = groups.stream()
                .filter(group -> Math.abs(group.bin() - expected.bin()) < reach)
                .toList();
        List<Path> paths =
                rivals.stream().flatMap(group -> group.paths().stream()).toList();
        Band band = new Band(residual, low, high, Band.LEAST_SIZE, false, paths);
        Model harmonic = Model.scaled(band, List.of(expected));
        if (!harmonic.isSound()
                || band.cost(harmonic.misfit, TERMS) >= band.cost(band.misfit(paths), Model.terms(paths))) {
            return false;
        }

        groups.removeAll(rivals);
        groups.add(new Group(residual, harmonic.paths, rivals.isEmpty() ? null : rivals.get(0).seed, rivals));
        return true;
    }
}
