package dev.interbin.engine;

import dev.interbin.engine.dsp.SincInterpolation;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.WindowedFft;

/**
 * The bins of one transform, from DC to Nyquist. A sine of amplitude 1 on a bin reads 1 under every window and
 * padding; DC and Nyquist are not doubled. Phases are referred to the frame's centre, sample ⌊N/2⌋. Immutable.
 */
public final class Spectrum {
    private final double[] bins;
    private final int frameLength;
    private final int padding;
    private final Window window;
    private final double sampleRateHz;

    Spectrum(WindowedFft transform, double sampleRateHz) {
        this.bins = transform.copyOfBins();
        this.frameLength = transform.frameLength();
        this.padding = transform.padding();
        this.window = transform.window();
        this.sampleRateHz = sampleRateHz;
    }

    /** Transforms all the samples as one frame, of any length, padded with zeros to {@code padding} times that. */
    public static Spectrum of(double[] samples, double sampleRateHz, Window window, int padding) {
        if (samples.length == 0 || padding < 1) {
            throw new IllegalArgumentException("a spectrum needs a sample, and a padding of at least 1");
        }
        WindowedFft transform = new WindowedFft(window, samples.length, padding);
        transform.transform(samples, 0);
        return new Spectrum(transform, sampleRateHz);
    }

    /** Returns the number of bins. */
    public int size() {
        return bins.length / 2;
    }

    /** Returns the number of samples that were transformed. */
    public int frameLength() {
        return frameLength;
    }

    /** Returns the zero-padding factor. Every {@code padding}-th bin is a bin of the unpadded transform. */
    public int padding() {
        return padding;
    }

    /** Returns the window that was applied. */
    public Window window() {
        return window;
    }

    /** Returns the sample rate. */
    public double sampleRateHz() {
        return sampleRateHz;
    }

    /** Returns the distance between neighbouring bins, padding included. */
    public double binWidthHz() {
        return frequencyHz(1);
    }

    /** Returns a bin's frequency. */
    public double frequencyHz(int bin) {
        return bin * sampleRateHz / ((double) frameLength * padding);
    }

    /** Returns a bin's magnitude, where full scale is 1. */
    public double amplitude(int bin) {
        double magnitude = Math.sqrt(Vectors.squaredMagnitude(bins, bin));
        return bin == 0 || 2 * bin == frameLength * padding ? magnitude / 2 : magnitude;
    }

    /** Returns a bin's level in dB relative to a full-scale sine. */
    public double magnitudeDbfs(int bin) {
        return Units.toDecibels(amplitude(bin));
    }

    /** Returns a bin's phase at the frame's centre, in (−π, π]. */
    public double phaseRad(int bin) {
        return Units.wrapPhase(Math.atan2(bins[2 * bin + 1], bins[2 * bin]));
    }

    /** Returns a bin's frequency, magnitude and phase together. */
    public SpectralPoint point(int bin) {
        return new SpectralPoint(frequencyHz(bin), amplitude(bin), phaseRad(bin));
    }

    /**
     * Returns the continuous spectrum at any frequency, by ideal interpolation between the bins, to about 10⁻¹¹ of
     * the largest bin nearby. It is doubled at DC and Nyquist like everywhere else.
     *
     * @throws IllegalStateException if the padding is 1, where no short kernel can interpolate
     */
    public SpectralPoint interpolate(double frequencyHz) {
        if (padding < 2) {
            throw new IllegalStateException("interpolation needs a padding of at least 2");
        }
        double[] value = SincInterpolation.at(bins, frameLength * padding, frequencyHz / binWidthHz());
        return new SpectralPoint(
                frequencyHz, Math.sqrt(value[0] * value[0] + value[1] * value[1]), Math.atan2(value[1], value[0]));
    }

    /** Returns the inverse transform: the frame times the window, which is the frame itself if that is rectangular. */
    public double[] inverse() {
        return new WindowedFft(window, frameLength, padding).invert(bins);
    }
}
