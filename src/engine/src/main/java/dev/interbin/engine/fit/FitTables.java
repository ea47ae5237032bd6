package dev.interbin.engine.fit;

import java.util.HashMap;
import java.util.Map;

/** Caches grids, weightings and parameter lists, for reuse from frame to frame. */
final class FitTables {
    private static final int MAX_CACHED_SINUSOIDS = 8;

    /** A list's index has four bits for each order, and one for the DC offset. */
    private static final int LISTS = 1 << 9;

    private final Map<Integer, SubbandGrid> grids = new HashMap<>();
    private final Map<Integer, SubbandWeighting> weightings = new HashMap<>();

    /** Indexed by the number of sinusoids, and then by the orders and whether there is a DC offset. */
    private final Parameter[][][] parameterLists = new Parameter[MAX_CACHED_SINUSOIDS + 1][LISTS][];

    SubbandGrid grid(int size) {
        return grids.computeIfAbsent(size, SubbandGrid::new);
    }

    SubbandWeighting weighting(int size, boolean flat) {
        return weightings.computeIfAbsent(flat ? -size : size, key -> new SubbandWeighting(grid(size), flat));
    }

    /** Returns {@link PolynomialOrders#parameters}. */
    Parameter[] parameters(PolynomialOrders orders, int sinusoids, boolean offset) {
        if (sinusoids >= parameterLists.length) {
            return orders.parameters(sinusoids, offset);
        }
        Parameter[][] lists = parameterLists[sinusoids];
        int index = orders.level() << 5 | orders.phase() << 1 | (offset ? 1 : 0);
        if (lists[index] == null) {
            lists[index] = orders.parameters(sinusoids, offset);
        }
        return lists[index];
    }
}
