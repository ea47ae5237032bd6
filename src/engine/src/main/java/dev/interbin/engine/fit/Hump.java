package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.List;

/** A stretch of the spectrum with no deep valley in it, and the groups that lie there. */
final class Hump {
    /** Power is summed this far to each side, which fills the nulls between the ripples of a vibrato. */
    private static final int SMOOTHING_BINS = 2;

    private static final double LEAST_OF_TOP = 0.003;
    private static final double MOST_RISE = 4;
    private static final int MOST_REACH = 60;

    final int low;
    final int high;
    final List<Group> members = new ArrayList<>();

    private final Residual residual;

    Hump(Residual residual, double[] power, double bin, List<Group> groups) {
        this.residual = residual;
        int top = (int) Math.max(0, Math.min(residual.last, Math.round(bin)));
        this.low = Math.min(top, foot(power, top, -1) + SMOOTHING_BINS);
        this.high = Math.max(top, foot(power, top, 1) - SMOOTHING_BINS);
        for (Group group : groups) {
            if (group.bin() >= low - 1 && group.bin() <= high + 1) {
                members.add(group);
            }
        }
    }

    private static double smoothed(double[] power, int k) {
        double sum = 0;
        for (int i = Math.max(0, k - SMOOTHING_BINS); i <= Math.min(power.length - 1, k + SMOOTHING_BINS); i++) {
            sum += power[i];
        }
        return sum;
    }

    private int foot(double[] power, int top, int direction) {
        double lowest = smoothed(power, top);
        double least = Math.max(LEAST_OF_TOP * lowest, 4 * (2 * SMOOTHING_BINS + 1) * residual.noise(top));
        int foot = top;
        for (int k = top; k >= 0 && k < power.length && Math.abs(k - top) <= MOST_REACH; k += direction) {
            double here = smoothed(power, k);
            if (here > MOST_RISE * lowest || lowest < least) {
                break;
            }
            foot = here < lowest ? k : foot;
            lowest = Math.min(lowest, here);
        }
        return foot;
    }
}
