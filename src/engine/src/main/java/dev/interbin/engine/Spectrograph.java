package dev.interbin.engine;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import java.util.Arrays;

/**
 * Gives the power in each bin of frame after frame, for a spectrogram. It can also tell where in frequency and time each
 * bin's energy is centred, which is reassignment (Kodera, Gendrin and de Villedary, 1978; Auger and Flandrin, 1995): the
 * bins of a glide all land on its line, and those of a click on its moment. It reuses its buffers, so give each thread
 * its own.
 */
public final class Spectrograph {
    /** Receives the bins of a frame, each at its reassigned frequency and time. */
    public interface Places {
        /**
         * Takes one bin.
         *
         * @param bin its frequency, in padded bins
         * @param lateSamples how long after the frame's centre
         * @param power the square of its amplitude
         */
        void accept(double bin, double lateSamples, double power);
    }

    private final double[] weights;
    private final int length;
    private final Fft fft;
    private final double[] plain;
    private double[] shifted = {};
    private double[] ramped = {};

    /** Creates a spectrograph with the settings' frame length, window and padding. */
    public Spectrograph(AnalysisSettings settings) {
        int frame = settings.frameLength();
        this.weights = Arrays.copyOf(settings.window().coefficients(frame), frame + 1);
        // Without its first sample the window is symmetric, and can be moved by one within the frame.
        weights[0] = 0;
        double gain = 2 / Arrays.stream(weights).sum();
        Arrays.setAll(weights, n -> gain * weights[n]);
        this.length = frame * settings.padding();
        this.fft = Ffts.of(length);
        this.plain = fft.newBuffer();
    }

    /** Returns the number of padded bins from DC to Nyquist. */
    public int size() {
        return plain.length / 2;
    }

    /**
     * Updates a peak hold: sets each of {@code powers} to its bin's squared amplitude in the frame that begins at
     * {@code start}, if that is greater. A full-scale sine has 1. A frame that holds NaN changes nothing.
     */
    public void raise(double[] samples, int start, double[] powers) {
        transform(samples, start, 0, plain);
        for (int k = 0; k < powers.length; k++) {
            double power = power(k);
            powers[k] = power > powers[k] ? power : powers[k];
        }
    }

    /**
     * Passes the reassigned bins of the frame that begins at {@code start} to {@code places}, except those that are
     * zero or NaN.
     */
    public void reassign(double[] samples, int start, Places places) {
        int frame = weights.length - 1;
        int centre = frame / 2;
        if (shifted.length == 0) {
            shifted = fft.newBuffer();
            ramped = fft.newBuffer();
        }
        transform(samples, start, 0, plain);
        transform(samples, start, 1, shifted);
        for (int n = 0; n < frame; n++) {
            ramped[n] = (n - centre) * weights[n] * samples[start + n];
        }
        Arrays.fill(ramped, frame, length, 0);
        fft.forward(ramped);
        double binsPerRad = length / (2 * Math.PI);
        for (int k = 0; k < size(); k++) {
            double re = plain[2 * k];
            double im = plain[2 * k + 1];
            double power = power(k);
            if (power > 0) {
                // Moving the window one sample earlier shifts a bin's phase in proportion to its distance from the
                // tone.
                double phaseShift = angle(
                        shifted[2 * k] * re + shifted[2 * k + 1] * im, shifted[2 * k + 1] * re - shifted[2 * k] * im);
                places.accept(
                        k - binsPerRad * phaseShift,
                        (ramped[2 * k] * re + ramped[2 * k + 1] * im) / (re * re + im * im),
                        power);
            }
        }
    }

    /**
     * A fast atan2. Nearly all these angles are small, where two terms of the series are enough and take a tenth of the
     * time.
     */
    private static double angle(double re, double im) {
        double slope = im / re;
        return re > 0 && Math.abs(slope) < 0.05 ? slope * (1 - slope * slope / 3) : Math.atan2(im, re);
    }

    private double power(int bin) {
        double power = Vectors.squaredMagnitude(plain, bin);
        return bin == 0 || 2 * bin == length ? power / 4 : power;
    }

    private void transform(double[] samples, int start, int shift, double[] into) {
        int frame = weights.length - 1;
        for (int n = 0; n < frame; n++) {
            into[n] = weights[n + shift] * samples[start + n];
        }
        Arrays.fill(into, frame, length, 0);
        fft.forward(into);
    }
}
