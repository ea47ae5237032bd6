package dev.interbin.engine.dsp;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** JTransforms' FFT, which takes any length and works in place. */
public final class LibraryFft implements Fft {
    static {
        // Frames run in parallel; the library's own pool would only compete, and keep the JVM alive.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int length;
    private final DoubleFFT_1D plan;
    private double[] bins = {};
    private double[] ownBuffer = {};

    public LibraryFft(int length) {
        this.length = length;
        this.plan = plan(length);
    }

    /** Returns the library's own transform, which runs on the caller's thread. */
    public static DoubleFFT_1D plan(int length) {
        return new DoubleFFT_1D(length);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public void transform(Source samples) {
        ownBuffer = ownBuffer.length > 0 ? ownBuffer : newBuffer();
        samples.read(0, length, ownBuffer);
        transform(ownBuffer);
    }

    @Override
    public void transform(double[] buffer) {
        plan.realForward(buffer);
        // JTransforms packs the last bin's one remaining number into DC's imaginary slot.
        buffer[buffer.length - 1] = 0;
        buffer[length] = buffer[1];
        buffer[1] = 0;
        bins = buffer;
    }

    @Override
    public double real(int bin) {
        return bins[2 * bin];
    }

    @Override
    public double imaginary(int bin) {
        return bins[2 * bin + 1];
    }

    @Override
    public void powers(double[] into) {
        for (int k = 0; k <= length / 2; k++) {
            into[k] = Vectors.squaredMagnitude(bins, k);
        }
    }

    @Override
    public void pairs(double[] into) {
        if (into != bins) {
            System.arraycopy(bins, 0, into, 0, bins.length);
        }
    }

    @Override
    public void inverse(double[] buffer) {
        buffer[1] = buffer[length];
        plan.realInverse(buffer, true);
    }
}
