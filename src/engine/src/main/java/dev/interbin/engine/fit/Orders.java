package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * The orders of the two polynomials, which the paths of one model share.
 *
 * @param level 0 for a steady level, 1 for a decay
 * @param phase 1 for a steady frequency, 2 for a glide
 */
record Orders(int level, int phase) {
    static final Orders STEADY = new Orders(0, 1);

    /** Enough for more than a whole cycle of vibrato in the frame. */
    static final Orders HIGHEST = new Orders(8, 10);

    /** Tones that lie so close could otherwise stand in for one another. */
    static final Orders HIGHEST_IN_CROWD = new Orders(1, 2);

    static Orders of(Path path) {
        return new Orders(path.level.length - 1, path.phase.length - 1);
    }

    int highest() {
        return Math.max(level, phase);
    }

    /** Returns how many unknowns one path has. */
    int count() {
        return level + phase + 2;
    }

    /** A change that is even or odd about the centre skips an order, so the next two are tried. */
    Orders next(Orders limit) {
        return new Orders(
                Math.max(level, Math.min(limit.level, level + 2)), Math.max(phase, Math.min(limit.phase, phase + 2)));
    }

    /** Lists the unknowns from the steady tones' upwards. A constant offset comes first, as one more path. */
    List<Moments.Term> terms(int paths, boolean offset) {

        List<Moments.Term> terms = new ArrayList<>(paths * count() + 1);
        if (offset) {
            terms.add(new Moments.Term(paths, false, 0));
        }
        for (int order = 0; order <= highest(); order++) {
            for (int path = 0; path < paths && order <= phase; path++) {
                terms.add(new Moments.Term(path, true, order));
            }
            for (int path = 0; path < paths && order <= level; path++) {
                terms.add(new Moments.Term(path, false, order));
            }
        }
        return terms;
    }
}
