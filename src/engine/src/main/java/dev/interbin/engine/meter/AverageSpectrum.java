package dev.interbin.engine.meter;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean and the highest power of each bin over many frames, from DC to Nyquist (Welch, 1967). Immutable. */
public final class AverageSpectrum {
    /** A band needs this many bins before a tone at its centre stays inside it under the Hann window. */
    private static final double MIN_BAND_BINS = 3;

    private final PowerSpectralDensity density;
    private final double[] highest;
    private final double noiseBandwidthHz;
    private final int frameLength;
    private final long frames;

    AverageSpectrum(
            PowerSpectralDensity density, double[] highest, double noiseBandwidthHz, int frameLength, long frames) {
        this.density = density;
        this.highest = highest;
        this.noiseBandwidthHz = noiseBandwidthHz;
        this.frameLength = frameLength;
        this.frames = frames;
    }

    /**
     * Returns the average whose bins have these amplitudes, on the scale of {@link dev.interbin.engine.Spectrum}.
     *
     * @param binHz the distance between the bins
     * @param window the window under which frames of {@code frameLength} samples were transformed
     */
    public static AverageSpectrum ofAmplitudes(
            double[] amplitudes, double binHz, double sampleRateHz, Window window, int frameLength) {
        double[] weights = window.coefficients(frameLength);
        double width = sampleRateHz
                * Vectors.dot(weights, weights, frameLength)
                / Math.pow(Arrays.stream(weights).sum(), 2);
        double[] powers = IntStream.range(0, amplitudes.length)
                .mapToDouble(bin -> amplitudes[bin]
                        * amplitudes[bin]
                        * (bin == 0 || (bin + 0.25) * binHz > sampleRateHz / 2 ? 4 : 1))
                .toArray();
        return new AverageSpectrum(
                new PowerSpectralDensity(
                        Arrays.stream(powers).map(power -> power / width).toArray(), binHz, sampleRateHz / 2),
                powers,
                width,
                frameLength,
                1);
    }

    /** Returns this spectrum after a gain. */
    public AverageSpectrum amplified(double gainDb) {
        double factor = Units.toAmplitude(2 * gainDb);
        return new AverageSpectrum(
                new PowerSpectralDensity(
                        IntStream.range(0, size())
                                .mapToDouble(bin -> factor * density.at(bin))
                                .toArray(),
                        density.stepHz(),
                        density.nyquistHz()),
                Arrays.stream(highest).map(power -> factor * power).toArray(),
                noiseBandwidthHz,
                frameLength,
                frames);
    }

    /** Returns the number of bins. */
    public int size() {
        return highest.length;
    }

    /** Returns the number of samples in each frame. */
    public int frameLength() {
        return frameLength;
    }

    /** Returns how many frames were averaged. */
    public long frames() {
        return frames;
    }

    /** Returns the sample rate. */
    public double sampleRateHz() {
        return 2 * density.nyquistHz();
    }

    /** Returns a bin's frequency. */
    public double frequencyHz(int bin) {
        return bin * density.stepHz();
    }

    /** Returns the width of the band whose noise one bin collects. */
    public double noiseBandwidthHz() {
        return noiseBandwidthHz;
    }

    /** Returns a bin's mean power, on the scale of {@link dev.interbin.engine.Spectrum}, where a sine reads its level. */
    public double meanDbfs(int bin) {
        return Units.powerToDecibels(density.at(bin) * noiseBandwidthHz / (isEdge(bin) ? 4 : 1));
    }

    /** Returns a bin's highest level in any frame. */
    public double maxDbfs(int bin) {
        return Units.powerToDecibels(highest[bin] / (isEdge(bin) ? 4 : 1));
    }

    /**
     * Returns the power in one hertz at a bin, relative to a full-scale sine. That has a mean square of ½, so this is the
     * one-sided power spectral density plus 3.01 dB.
     */
    public double densityDbfsPerHz(int bin) {
        return Units.powerToDecibels(density.at(bin) / (isEdge(bin) ? 2 : 1));
    }

    private boolean isEdge(int bin) {
        return bin == 0 || frequencyHz(bin) > density.nyquistHz() - density.stepHz() / 4;
    }

    /** Returns the level of all that lies in a band. A bin on an edge counts by the share of it that is inside. */
    public double levelDbfs(FrequencyBand band, Weighting weighting) {
        return Units.powerToDecibels(density.power(band, weighting));
    }

    /** Tells whether the frames are long enough to tell a band from its neighbours. */
    public boolean resolves(FrequencyBand band) {
        return band.widthHz() >= MIN_BAND_BINS * sampleRateHz() / frameLength;
    }

    /** Returns the power of two, at most 2²⁰, at which a band is six bins wide or more. */
    public static int frameLengthFor(FrequencyBand band, double sampleRateHz) {
        double least = 2 * MIN_BAND_BINS * sampleRateHz / band.widthHz();
        int length = AnalysisSettings.MIN_FRAME_LENGTH;
        while (length < least && length < AnalysisSettings.MAX_FRAME_LENGTH) {
            length *= 2;
        }
        return length;
    }
}
