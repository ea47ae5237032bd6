package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.LocalMaxima;
import dev.interbin.engine.dsp.LogMeanNoiseFloor;
import dev.interbin.engine.dsp.ParabolaVertex;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;

/**
 * Finds the spectral peaks under a Hann window of one length. A peak must stand out from the local
 * {@link LogMeanNoiseFloor}, so noise of any colour has none.
 */
final class ProminentPeakPicker {

    /** One noise bin in 270 lies this far above the floor. A peak's reliability rises from 0 here. */
    private static final double MIN_PROMINENCE_DB = 10;

    /**
     * No noise bin lies this far above the floor, even where the floor is poorly known. The reliability is 1 from here
     * on.
     */
    private static final double RELIABLE_PROMINENCE_DB = 22;

    /** How far the floor's mean reaches to each side, in unpadded bins. */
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
    private final int lobeBins;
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
        lobeBins = (int) Math.ceil(2.0 * size / length);
        int sideBins = (int) Math.ceil(FLOOR_HALF_SPAN_BINS * size / length);
        power = new double[Math.min(size / 2 + 1, (int) (this.bandHz / binHz) + sideBins)];
        floor = new LogMeanNoiseFloor(power.length, lobeBins, sideBins, MIN_PROMINENCE_DB);
        peaks = new SpectralPeaks(power.length);
    }

    /** Returns the peaks around a time. They are valid until the next call. */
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

    /**
     * Returns the power in the whole window. Just before and just after a sound it is far above {@link #localPower}.
     */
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
        // Near the sound's ends the time may lie at the window's very edge. The short window then overhangs, but keeps
        // about a period.
        double margin = Math.min(third / 2.0, Math.max(third / 4.0, 4));
        int from = (int) Math.max(margin, Math.min(samples.length - 1 - margin, centre)) - third / 2;
        double localEnergy = 0;
        double localWeight = 0;
        for (int n = Math.max(0, -from); n < Math.min(third, samples.length - from); n++) {
            localEnergy += window[3 * n + 1] * samples[from + n] * samples[from + n];
            localWeight += window[3 * n + 1];
        }
        localPower = localEnergy / localWeight;
        Arrays.fill(bins, samples.length, bins.length, 0);
        fft.forward(bins);

        for (int k = 0; k < power.length; k++) {
            power[k] = Vectors.squaredMagnitude(bins, k) + MIN_POWER;
        }
        floor.load(power);
    }

    private void pickPeaks() {
        // Peaks count less if the power lies at the window's ends rather than at the requested time.
        double presence = Math.min(1, localPower / windowPower);
        int end = (int) Math.min(power.length - 1, bandHz / binHz);
        for (int k = lobeBins; k < end; k++) {
            if (floor.mayBeProminent(k) && LocalMaxima.isAt(power, k)) {
                double db = floor.prominenceDb(k);
                if (db > MIN_PROMINENCE_DB) {
                    ParabolaVertex vertex = ParabolaVertex.of(power[k - 1], power[k], power[k + 1], 0);
                    peaks.add(
                            (k + vertex.offset()) * binHz,
                            presence * presence * power[k] * vertex.powerGain(),
                            Math.min(1, (db - MIN_PROMINENCE_DB) / (RELIABLE_PROMINENCE_DB - MIN_PROMINENCE_DB)));
                }
            }
        }
    }
}
