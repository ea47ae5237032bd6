package dev.interbin.engine.peaks;

import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.Arrays;

/** An upper bound on what a tone of amplitude 1 leaks into the spectrum at any distance, under one window. */
public final class LeakageEnvelope {
    private static final int MODEL_LENGTH = 1024;
    private static final int NEAR_BINS = 128;
    private static final int STEPS_PER_BIN = 8;

    private final int frameLength;
    private final double[] near;
    private final float[] far;

    /**
     * Measures the near side lobes on a window of at most 1024 samples, and extrapolates the far ones by their
     * roll-off.
     */
    public LeakageEnvelope(Window window, int frameLength) {
        this.frameLength = frameLength;
        double[] ones = new double[Math.min(frameLength, MODEL_LENGTH)];
        Arrays.fill(ones, 0.5);
        WindowedFft model = new WindowedFft(window, ones.length, STEPS_PER_BIN);
        model.transform(ones, 0);
        near = new double[NEAR_BINS * STEPS_PER_BIN + 1];
        double highest = 0;
        for (int i = model.power().length - 1; i >= 0; i--) {
            highest = Math.max(highest, model.magnitude(i));
            near[Math.min(i, near.length - 1)] = highest;
        }
        // A window that ends in a step leaks as 1/distance, one that ends smoothly as its cube.
        boolean smooth = Math.abs(window.coefficients(2)[0]) < 1e-12;
        far = new float[frameLength / 2 + 1];
        double edge = Math.sin(Math.PI * (NEAR_BINS + 1) / frameLength);
        for (int bin = NEAR_BINS; bin < far.length; bin++) {
            double decay = edge / Math.sin(Math.PI * bin / frameLength);
            far[bin] = (float) (near[near.length - 1] * (smooth ? decay * decay * decay : decay));
        }
    }

    /** Returns the bound at {@code bin} for a real tone at {@code toneBin}, including its negative-frequency image. */
    public double between(double toneBin, double bin) {
        return at(Math.abs(toneBin - bin)) + ofImage(toneBin, bin);
    }

    double ofImage(double toneBin, double bin) {
        return at(Math.max(0, Math.min(toneBin + bin, frameLength - toneBin - bin)));
    }

    private double at(double distance) {
        return distance < NEAR_BINS ? near[(int) (distance * STEPS_PER_BIN)] : far[(int) distance];
    }
}
