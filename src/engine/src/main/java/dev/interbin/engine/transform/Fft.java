package dev.interbin.engine.transform;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A real FFT of any length, in place, with the bins as (real, imaginary) pairs from DC to Nyquist. */
public final class Fft {
    static {
        // Frames run in parallel; the library's own pool would only compete, and keep the JVM alive.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int length;
    private final DoubleFFT_1D plan;

    public Fft(int length) {
        this.length = length;
        this.plan = new DoubleFFT_1D(length);
    }

    public double[] newBuffer() {
        return new double[2 * (length / 2 + 1)];
    }

    public void forward(double[] buffer) {
        plan.realForward(buffer);
        // JTransforms packs the last bin's one remaining number into DC's imaginary slot.
        buffer[buffer.length - 1] = 0;
        buffer[length] = buffer[1];
        buffer[1] = 0;
    }

    public void inverse(double[] buffer) {
        buffer[1] = buffer[length];
        plan.realInverse(buffer, true);
    }
}
