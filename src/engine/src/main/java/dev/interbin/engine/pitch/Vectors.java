package dev.interbin.engine.pitch;

/** Sums in four strands, which a processor adds side by side. */
final class Vectors {
    private Vectors() {}

    /** Returns the sum of the values times their weights, of which there may be more. */
    static double unrolledDot(double[] values, double[] weights) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int n = 0;
        for (; n + 3 < values.length; n += 4) {
            first += values[n] * weights[n];
            second += values[n + 1] * weights[n + 1];
            third += values[n + 2] * weights[n + 2];
            fourth += values[n + 3] * weights[n + 3];
        }
        for (; n < values.length; n++) {
            first += values[n] * weights[n];
        }
        return first + second + third + fourth;
    }
}
