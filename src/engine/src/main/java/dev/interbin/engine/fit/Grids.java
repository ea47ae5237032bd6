package dev.interbin.engine.fit;

import java.util.HashMap;
import java.util.Map;

/** Keeps the grids and weightings that a frame's fit has needed, for the next. */
final class Grids {
    private final Map<Integer, Grid> grids = new HashMap<>();
    private final Map<Integer, Weighting> weightings = new HashMap<>();

    Grid grid(int size) {
        return grids.computeIfAbsent(size, Grid::new);
    }

    Weighting weighting(int size, boolean flat) {
        return weightings.computeIfAbsent(flat ? -size : size, key -> new Weighting(grid(size), flat));
    }
}
