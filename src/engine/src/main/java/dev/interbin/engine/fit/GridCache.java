package dev.interbin.engine.fit;

import java.util.HashMap;
import java.util.Map;

/** Caches grids and weightings by size, for reuse from frame to frame. */
final class GridCache {
    private final Map<Integer, SubbandGrid> grids = new HashMap<>();
    private final Map<Integer, SubbandWeighting> weightings = new HashMap<>();

    SubbandGrid grid(int size) {
        return grids.computeIfAbsent(size, SubbandGrid::new);
    }

    SubbandWeighting weighting(int size, boolean flat) {
        return weightings.computeIfAbsent(flat ? -size : size, key -> new SubbandWeighting(grid(size), flat));
    }
}
