package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.LocalMaxima;
import dev.interbin.engine.dsp.LogMeanNoiseFloor;
import dev.interbin.engine.dsp.ParabolicInterpolation;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;

/** Finds the tones under a Hann window of one length. A peak is judged by its own surroundings, so no colour of noise has a pitch. */
final class ProminentPeakPicker {

    /** One bin of noise in 270 stands this far above the mean level around it. */
    private static final double MIN_PROMINENCE_DB = 10;

    /** None stands this far, even where that mean is ill known. */
    private static final double RELIABLE_PROMINENCE_DB = 22;

    /** How far the surroundings reach to each side, in unpadded bins. */
    private static final double FLOOR_HALF_SPAN_BINS = 20;

    /** Keeps the logarithm of digital silence finite, and its rounding errors from being tones. */
    private static final double MIN_POWER = 1e-18;

    private final DecimatorCascade.Stage stage;
    private final double bandHz;
    private final double[] samples;
    private final double[] window;
    private final Fft fft;
    private final double[] bins;
    private final double[] power;
    private final LogMeanNoiseFloor floor;

    private final double binHz;
    private final int lobe;
    private final SpectralPeaks peaks;
    private double localPower;
    private double windowPower;

    ProminentPeakPicker(DecimatorCascade cascade, double seconds, double bandHz) {
        this.stage = cascade.stageFor(bandHz);
        this.bandHz = Math.min(bandHz, stage.topHz);
        int length = Math.max(8, (int) Math.round(seconds * stage.rateHz));
        int size = 2 * Integer.highestOneBit((int) (1.3 * length));
        samples = new double[length];
        window = Windows.hann(length);
        // Scaled so that a bin reads the amplitude of a sine.
        Arrays.setAll(window, n -> 4 * window[n] / length);
        fft = Ffts.of(size);
        bins = fft.newBuffer();
        binHz = stage.rateHz / size;
        lobe = (int) Math.ceil(2.0 * size / length);
        int side = (int) Math.ceil(FLOOR_HALF_SPAN_BINS * size / length);
        power = new double[Math.min(size / 2 + 1, (int) (this.bandHz / binHz) + side)];
        floor = new LogMeanNoiseFloor(power.length, lobe, side, MIN_PROMINENCE_DB);
        peaks = new SpectralPeaks(power.length);
    }

    /** Returns the tones around a time. They are valid until the next call. */
    SpectralPeaks peaksAt(double seconds) {
        peaks.count = 0;
        localPower = 0;
        windowPower = MIN_POWER;
        double centre = stage.read(seconds, samples);
        if (!Double.isNaN(centre)) {
            transform(centre);
            pickPeaks();
        }
        return peaks;
    }

    /** Returns the power in the third of the window that lies around the last call's time. */
    double localPower() {
        return localPower;
    }

    /** Returns the power in all of it. Just before a sound and just after it, that is the greater by far. */
    double windowPower() {
        return windowPower;
    }

    private void transform(double centre) {
        double mean = Vectors.unrolledDot(samples, window) / 2;
        for (int n = 0; n < samples.length; n++) {
            samples[n] -= mean;
            bins[n] = samples[n] * window[n];
        }
        windowPower += Vectors.unrolledDot(samples, bins) / 2;
        int third = samples.length / 3;
        // Where the window has slid, the time may lie at its very end. The short one then overhangs, but keeps a period
        // or so.
        double margin = Math.min(third / 2.0, Math.max(third / 4.0, 4));
        int from = (int) Math.max(margin, Math.min(samples.length - 1 - margin, centre)) - third / 2;
        double close = 0;
        double covered = 0;
        for (int n = Math.max(0, -from); n < Math.min(third, samples.length - from); n++) {
            close += window[3 * n + 1] * samples[from + n] * samples[from + n];
            covered += window[3 * n + 1];
        }
        localPower = close / covered;
        Arrays.fill(bins, samples.length, bins.length, 0);
        fft.forward(bins);

        for (int k = 0; k < power.length; k++) {
            power[k] = Vectors.squaredMagnitude(bins, k) + MIN_POWER;
        }
        floor.load(power);
    }

    private void pickPeaks() {
        // Tones that belong to the window's ends more than to its time count less.
        double presence = Math.min(1, localPower / windowPower);
        int end = (int) Math.min(power.length - 1, bandHz / binHz);
        for (int k = lobe; k < end; k++) {
            if (floor.mayBeProminent(k) && LocalMaxima.isAt(power, k)) {
                double db = floor.prominenceDb(k);
                if (db > MIN_PROMINENCE_DB) {
                    double left = Math.log(power[k - 1] / power[k]);
                    double right = Math.log(power[k + 1] / power[k]);
                    double offset = ParabolicInterpolation.vertexOffset(left, right);
                    double height = ParabolicInterpolation.vertexHeight(left, right, offset);
                    peaks.add(
                            (k + offset) * binHz,
                            presence * presence * power[k] * Math.exp(height),
                            Math.min(1, (db - MIN_PROMINENCE_DB) / (RELIABLE_PROMINENCE_DB - MIN_PROMINENCE_DB)));
                }
            }
        }
    }
}
