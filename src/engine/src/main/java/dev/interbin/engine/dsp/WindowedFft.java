package dev.interbin.engine.dsp;

import dev.interbin.engine.Window;
import java.util.Arrays;

/**
 * Windows, zero-pads and transforms frames of one length, reusing its buffers. Phases are referred to the frame's
 * centre (zero-phase windowing), and a sine of amplitude 1 reads 1. DC and Nyquist are doubled like every other bin, so
 * that the bins are samples of one smooth function.
 */
public final class WindowedFft {
    private final Window window;
    private final int padding;
    private final int length;
    private final double[] weights;
    private final double gain;
    private final double noiseBandwidthBins;
    private final Fft fft;
    private final double[] power;

    public WindowedFft(Window window, int frameLength, int padding) {
        this.window = window;
        this.padding = padding;
        this.length = Math.multiplyExact(frameLength, padding);
        this.weights = window.coefficients(frameLength);
        double sum = 0;
        double squares = 0;
        for (double weight : weights) {
            sum += weight;
            squares += weight * weight;
        }
        this.gain = 2 / sum;
        for (int n = 0; n < frameLength; n++) {
            weights[n] *= gain;
        }
        this.noiseBandwidthBins = frameLength * squares / (sum * sum);
        this.fft = Ffts.of(length);
        this.power = new double[length / 2 + 1];
    }

    /**
     * Transforms the frame that begins at {@code start}.
     *
     * @throws IllegalArgumentException if a sample is not finite
     */
    public void transform(double[] samples, int start) {
        fft.transform((from, count, into) -> read(samples, start, from, count, into));
        fft.powers(power);
        // DC is the sum of all samples, so it is finite only if all of them are.
        if (!Double.isFinite(power[0])) {
            throw new IllegalArgumentException("the frame holds a sample that is NaN or infinite");
        }
    }

    /** The padded frame is the later half of the windowed one, then zeros, then the earlier half. */
    private void read(double[] samples, int start, int from, int count, double[] into) {
        int centre = weights.length / 2;
        int zeros = Math.max(0, Math.min(count, weights.length - centre - from));
        int earlier = Math.max(0, Math.min(count, length - centre - from));
        taper(samples, start, centre + from, into, 0, zeros);
        Arrays.fill(into, zeros, earlier, 0);
        taper(samples, start, centre + from - length, into, earlier, count);
    }

    private void taper(double[] samples, int start, int shift, double[] into, int from, int to) {
        int first = start + shift;
        for (int n = from; n < to; n++) {
            into[n] = samples[first + n] * weights[shift + n];
        }
    }

    /** Returns the windowed frame that has these bins. */
    public double[] invert(double[] spectrum) {
        double[] buffer = spectrum.clone();
        fft.inverse(buffer);
        double[] frame = new double[weights.length];
        for (int n = 0; n < frame.length; n++) {
            frame[n] = buffer[Math.floorMod(n - frame.length / 2, length)] / gain;
        }
        return frame;
    }

    public Window window() {
        return window;
    }

    public int frameLength() {
        return weights.length;
    }

    public int padding() {
        return padding;
    }

    /** Returns the window's equivalent noise bandwidth in unpadded bins, N·Σw² / (Σw)². */
    public double noiseBandwidthBins() {
        return noiseBandwidthBins;
    }

    /** Returns the squared magnitudes. The next transform overwrites the array. */
    public double[] power() {
        return power;
    }

    /** Writes every bin as a (real, imaginary) pair. */
    public void copyBins(double[] into) {
        fft.pairs(into);
    }

    public double[] copyOfBins() {
        double[] bins = fft.newBuffer();
        fft.pairs(bins);
        return bins;
    }

    /** Returns a bin's real part. Indices past DC or Nyquist give the mirror image that lies there. */
    public double real(int bin) {
        return fft.real(fold(bin, length));
    }

    public double imaginary(int bin) {
        return bin >= 0 && bin < power.length
                ? fft.imaginary(bin)
                : imaginarySign(bin, length) * fft.imaginary(fold(bin, length));
    }

    public double magnitude(int bin) {
        return Math.sqrt(power[fold(bin, length)]);
    }

    public double phase(int bin) {
        return Math.atan2(imaginary(bin), real(bin));
    }

    /** Returns the bin between DC and Nyquist that has the same magnitude, in a real transform of this length. */
    public static int fold(int bin, int length) {
        if (bin >= 0 && bin <= length / 2) {
            return bin;
        }
        int wrapped = Math.floorMod(bin, length);
        return Math.min(wrapped, length - wrapped);
    }

    static int imaginarySign(int bin, int length) {
        return Math.floorMod(bin, length) <= length / 2 ? 1 : -1;
    }
}
