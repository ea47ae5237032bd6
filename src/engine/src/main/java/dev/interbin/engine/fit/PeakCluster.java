package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.List;

/** A range of bins around a peak with no deep valley in it, and the groups that lie in that range. */
final class PeakCluster {
    /** Power is summed this far to each side, which fills the nulls between the ripples of a vibrato. */
    private static final int SMOOTHING_BINS = 2;

    private static final double MIN_SHARE_OF_PEAK = 0.003;
    private static final double MAX_RISE = 4;
    private static final int MAX_HALF_WIDTH_BINS = 60;

    final int low;
    final int high;
    final List<PartialGroup> members = new ArrayList<>();

    private final ResidualSpectrum residual;

    PeakCluster(ResidualSpectrum residual, double[] power, double bin, List<PartialGroup> groups) {
        this.residual = residual;
        int top = (int) Math.max(0, Math.min(residual.lastBin, Math.round(bin)));
        this.low = Math.min(top, edge(power, top, -1) + SMOOTHING_BINS);
        this.high = Math.max(top, edge(power, top, 1) - SMOOTHING_BINS);
        for (PartialGroup group : groups) {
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

    /**
     * Walks away from the peak until the smoothed power rises again or becomes negligible, and returns the lowest bin
     * passed.
     */
    private int edge(double[] power, int top, int direction) {
        double lowest = smoothed(power, top);
        double least = Math.max(MIN_SHARE_OF_PEAK * lowest, 4 * (2 * SMOOTHING_BINS + 1) * residual.noise(top));
        int edge = top;
        for (int k = top; k >= 0 && k < power.length && Math.abs(k - top) <= MAX_HALF_WIDTH_BINS; k += direction) {
            double here = smoothed(power, k);
            if (here > MAX_RISE * lowest || lowest < least) {
                break;
            }
            edge = here < lowest ? k : edge;
            lowest = Math.min(lowest, here);
        }
        return edge;
    }
}
