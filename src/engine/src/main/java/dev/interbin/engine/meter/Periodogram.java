package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import java.util.Arrays;

/** Computes the power spectral density of single frames under one window. It reuses its buffer. */
final class Periodogram {
    private final double[] taper;
    private final double rateHz;
    private final int length;
    private final Fft fft;
    private final double[] buffer;
    private final double squares;
    private final double noiseBandwidthHz;

    /** Pads each frame with zeros to {@code length} samples. */
    Periodogram(double[] taper, int length, double rateHz) {
        this(taper, length, rateHz, Ffts.of(length));
    }

    private Periodogram(double[] taper, int length, double rateHz, Fft fft) {
        double sum = Arrays.stream(taper).sum();
        this.taper = taper;
        this.rateHz = rateHz;
        this.length = length;
        this.fft = fft;
        this.buffer = fft.newBuffer();
        this.squares = Arrays.stream(taper).map(weight -> weight * weight).sum();
        this.noiseBandwidthHz = rateHz * squares / (sum * sum);
    }

    /** Returns a periodogram with another window, which shares this one's FFT. */
    Periodogram with(double[] otherTaper) {
        return new Periodogram(otherTaper, length, rateHz, fft);
    }

    /** Returns the least power of two that pads a frame by half or more, so that a parabola finds its peaks. */
    static int paddedLength(int frameLength) {
        return Integer.highestOneBit(3 * frameLength - 1);
    }

    /** Returns the equivalent noise bandwidth, which converts the density at a tone's peak into the tone's power. */
    double noiseBandwidthHz() {
        return noiseBandwidthHz;
    }

    Fft fft() {
        return fft;
    }

    double[] taper() {
        return taper;
    }

    /** Returns the density of the frame that begins at {@code start}, after subtracting a DC offset. */
    PowerSpectralDensity of(double[] samples, int start, double dcOffset) {
        for (int n = 0; n < taper.length; n++) {
            buffer[n] = taper[n] * (samples[start + n] - dcOffset);
        }
        Arrays.fill(buffer, taper.length, buffer.length, 0);
        fft.transform(buffer);
        double scale = 4 / (rateHz * squares);
        double[] values = new double[buffer.length / 2];
        fft.powers(values);
        for (int k = 0; k < values.length; k++) {
            values[k] *= scale;
        }
        return new PowerSpectralDensity(values, rateHz / length, rateHz / 2);
    }
}
