package dev.interbin.engine.meter;

import java.util.Arrays;

/** A sound that can be read a piece at a time, so that a long one needs no more memory than a short one. */
public interface Signal {
    /** Returns the number of samples. */
    long length();

    /** Returns exactly {@code count} samples, which need to stay valid only until the next call. One that is missing is NaN. */
    double[] read(long first, int count);

    /** Returns a new array of samples from any position, with zeros for those that are missing or lie outside the sound. */
    default double[] readPadded(long first, int count) {
        double[] padded = new double[count];
        long from = Math.max(0, first);
        int inside = (int) Math.max(0, Math.min(length(), first + count) - from);
        double[] samples = inside > 0 ? read(from, inside) : padded;
        for (int n = 0; n < inside; n++) {
            padded[(int) (from - first) + n] = Double.isFinite(samples[n]) ? samples[n] : 0;
        }
        return padded;
    }

    /** Returns one that reads an array. */
    static Signal of(double[] samples) {
        return new Signal() {
            @Override
            public long length() {
                return samples.length;
            }

            @Override
            public double[] read(long first, int count) {
                return Arrays.copyOfRange(samples, (int) first, (int) first + count);
            }
        };
    }
}
