package dev.interbin.engine.meter;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import java.util.Arrays;
import java.util.Optional;

/** Averages the spectra of frame after frame, in flat memory. For one thread. */
public final class SpectrumAverager {
    private final Periodogram periodogram;
    private final int frameLength;
    private final double stepHz;
    private final double sampleRateHz;
    private final double[] sums;
    private final double[] highest;
    private long frames;

    /** Creates one for frames of any length, which are padded with zeros to {@code padding} times that. */
    public SpectrumAverager(int frameLength, Window window, int padding, double sampleRateHz) {
        if (frameLength < 1 || padding < 1 || !(sampleRateHz > 0)) {
            throw new IllegalArgumentException(
                    "an average needs a sample, a padding of at least 1 and a positive rate");
        }
        int length = Math.multiplyExact(frameLength, padding);
        this.periodogram = new Periodogram(window.coefficients(frameLength), length, sampleRateHz);
        this.frameLength = frameLength;
        this.stepHz = sampleRateHz / length;
        this.sampleRateHz = sampleRateHz;
        this.sums = new double[length / 2 + 1];
        this.highest = new double[sums.length];
    }

    /**
     * Returns the average over every whole frame, under the settings' frame length, hop, window and padding. An array
     * shorter than the frame is one frame of its own length.
     *
     * @throws IllegalArgumentException if there are no samples, or one is not finite
     */
    public static AverageSpectrum average(double[] samples, double sampleRateHz, AnalysisSettings settings) {
        int length = Math.min(samples.length, settings.frameLength());
        SpectrumAverager averager = new SpectrumAverager(length, settings.window(), settings.padding(), sampleRateHz);
        for (long start = 0; start + length <= samples.length; start += settings.hopSamples()) {
            averager.add(samples, (int) start);
        }
        return averager.result().orElseThrow();
    }

    /**
     * Adds the frame that begins at {@code start}.
     *
     * @throws IllegalArgumentException if a sample is not finite
     */
    public void add(double[] samples, int start) {
        Density frame = periodogram.of(samples, start, 0);
        if (!Double.isFinite(frame.at(0))) {
            throw new IllegalArgumentException("the frame holds a sample that is NaN or infinite");
        }
        for (int k = 0; k < sums.length; k++) {
            double density = frame.at(k);
            sums[k] += density;
            highest[k] = density > highest[k] ? density : highest[k];
        }
        frames++;
    }

    /** Returns the average so far, once there has been a frame. */
    public Optional<AverageSpectrum> result() {
        if (frames == 0) {
            return Optional.empty();
        }
        double width = periodogram.noiseBandwidthHz();
        return Optional.of(new AverageSpectrum(
                new Density(Arrays.stream(sums).map(sum -> sum / frames).toArray(), stepHz, sampleRateHz / 2),
                Arrays.stream(highest).map(density -> density * width).toArray(),
                width,
                frameLength,
                frames));
    }
}
