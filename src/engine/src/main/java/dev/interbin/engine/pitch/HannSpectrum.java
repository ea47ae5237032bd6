package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;

/** The power spectrum under a Hann window of one length, scaled so that a bin reads a sine's squared amplitude. For one thread. */
final class HannSpectrum {
    /** Keeps the logarithm of digital silence finite, and its rounding errors from being tones. */
    static final double MIN_POWER = 1e-18;

    /** The spectrum reaches this many unpadded bins past the band, for a noise floor that looks to both sides. */
    static final double MARGIN_BINS = 20;

    final double[] power;
    final double binHz;
    final double bandHz;

    /** The transform's length over the window's. */
    final double padding;

    private final DecimatorCascade.Stage stage;
    private final double[] samples;
    private final double[] window;
    private final Fft fft;
    private final double[] bins;
    private double localPower;
    private double windowPower;

    HannSpectrum(DecimatorCascade cascade, double seconds, double bandHz) {
        this.stage = cascade.stageFor(bandHz);
        this.bandHz = Math.min(bandHz, stage.topHz);
        int length = Math.max(8, (int) Math.round(seconds * stage.rateHz));
        int size = 2 * Integer.highestOneBit((int) (1.3 * length));
        samples = new double[length];
        window = Windows.hann(length);
        Arrays.setAll(window, n -> 4 * window[n] / length);
        fft = Ffts.of(size);
        bins = fft.newBuffer();
        binHz = stage.rateHz / size;
        padding = (double) size / length;
        power = new double
                [Math.min(size / 2 + 1, (int) (this.bandHz / binHz) + (int) Math.ceil(MARGIN_BINS * padding))];
    }

    /** Transforms the samples around a time. If the sound is shorter than the window, the spectrum is that of silence. */
    void transformAt(double seconds) {
        localPower = 0;
        windowPower = MIN_POWER;
        double centre = stage.read(seconds, samples);
        if (Double.isNaN(centre)) {
            Arrays.fill(power, MIN_POWER);
            return;
        }
        double mean = Vectors.unrolledDot(samples, window) / 2;
        for (int n = 0; n < samples.length; n++) {
            samples[n] -= mean;
            bins[n] = samples[n] * window[n];
        }
        windowPower += Vectors.unrolledDot(samples, bins) / 2;
        localPower = powerAround(centre);
        Arrays.fill(bins, samples.length, bins.length, 0);
        fft.forward(bins);
        for (int k = 0; k < power.length; k++) {
            power[k] = Vectors.squaredMagnitude(bins, k) + MIN_POWER;
        }
    }

    private double powerAround(double centre) {
        int third = samples.length / 3;
        // Near the sound's ends the time may lie at the window's very edge. The short window then overhangs, but keeps
        // about a period.
        double margin = Math.min(third / 2.0, Math.max(third / 4.0, 4));
        int from = (int) Math.max(margin, Math.min(samples.length - 1 - margin, centre)) - third / 2;
        double energy = 0;
        double weight = 0;
        for (int n = Math.max(0, -from); n < Math.min(third, samples.length - from); n++) {
            energy += window[3 * n + 1] * samples[from + n] * samples[from + n];
            weight += window[3 * n + 1];
        }
        return energy / weight;
    }

    /** Returns the power in the third of the window that lies around the time. */
    double localPower() {
        return localPower;
    }

    /** Returns the power in the whole window. Just before and just after a sound it is far above {@link #localPower}. */
    double windowPower() {
        return windowPower;
    }
}
