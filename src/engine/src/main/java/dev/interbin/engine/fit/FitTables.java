package dev.interbin.engine.fit;

import java.util.HashMap;
import java.util.Map;

/** Caches grids, weightings and parameter lists, for reuse from frame to frame. */
final class FitTables {
    private final Map<Integer, SubbandGrid> grids = new HashMap<>();
    private final Map<Integer, SubbandWeighting> weightings = new HashMap<>();
    private final Map<Integer, Parameter[]> parameterLists = new HashMap<>();

    SubbandGrid grid(int size) {
        return grids.computeIfAbsent(size, SubbandGrid::new);
    }

    SubbandWeighting weighting(int size, boolean flat) {
        return weightings.computeIfAbsent(flat ? -size : size, key -> new SubbandWeighting(grid(size), flat));
    }

    /** Returns {@link PolynomialOrders#parameters}. */
    Parameter[] parameters(PolynomialOrders orders, int sinusoids, boolean offset) {
        int key = sinusoids << 9 | orders.level() << 5 | orders.phase() << 1 | (offset ? 1 : 0);
        return parameterLists.computeIfAbsent(key, unused -> orders.parameters(sinusoids, offset));
    }
}
