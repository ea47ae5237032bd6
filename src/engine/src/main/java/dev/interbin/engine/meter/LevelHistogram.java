package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Counts levels in steps of 0.01 dB, so that gated means and percentiles of any number of them take bounded memory. */
final class LevelHistogram {
    private static final double STEPS_PER_DB = 100;

    /** For each step, the number of values and the sum of their powers. */
    private final NavigableMap<Long, double[]> steps = new TreeMap<>();

    void add(double power) {
        double[] step = steps.computeIfAbsent(stepOf(power), key -> new double[2]);
        step[0]++;
        step[1] += power;
    }

    private static long stepOf(double power) {
        return Math.round(STEPS_PER_DB * Units.powerToDecibels(power));
    }

    /** Returns the mean of the powers from a gate up, or NaN if there are none. */
    double meanFrom(double gate) {
        Collection<double[]> kept = steps.tailMap(stepOf(gate)).values();
        return kept.stream().mapToDouble(step -> step[1]).sum()
                / kept.stream().mapToDouble(step -> step[0]).sum();
    }

    /** Returns the power that a share of the values from a gate up do not exceed, or NaN if there are none. */
    double quantileFrom(double gate, double share) {
        Collection<double[]> kept = steps.tailMap(stepOf(gate)).values();
        double left = share * kept.stream().mapToDouble(step -> step[0]).sum();
        for (double[] step : kept) {
            left -= step[0];
            if (left <= 0) {
                return step[1] / step[0];
            }
        }
        return Double.NaN;
    }
}
