package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;

/**
 * A logarithmic sweep from 10 Hz to near Nyquist, as a test signal. A short chirp before it and another after its tail
 * let {@link ResponseAnalyser} measure the drift between the player's clock and the recorder's.
 *
 * @param sweepSeconds the length of the sweep itself
 * @param tailSeconds the silence after it, in which a room dies away
 */
public record LogSweep(double sweepSeconds, double tailSeconds) {
    private static final double LOWEST_HZ = 10;
    private static final double HIGHEST_HZ = 48_000;
    private static final double CHIRP_SECONDS = 0.04;
    private static final double CHIRP_AMPLITUDE = 0.5;
    private static final double CHIRP_LOWEST_HZ = 200;
    private static final double BEFORE_CHIRP_SECONDS = 0.1;
    private static final double AFTER_CHIRP_SECONDS = 0.4;
    private static final double SWEEP_START_SECONDS = 1;

    /** Throws {@link IllegalArgumentException} unless the sweep lasts 1 to 30 s, and the tail 1 to 12 s. */
    public LogSweep {
        if (!(sweepSeconds >= 1 && sweepSeconds <= 30 && tailSeconds >= 1 && tailSeconds <= 12)) {
            throw new IllegalArgumentException("a sweep lasts 1 to 30 s, and its tail 1 to 12 s");
        }
    }

    /** Returns the length of the whole signal. */
    public double seconds() {
        return SWEEP_START_SECONDS + sweepSeconds + tailSeconds + CHIRP_SECONDS + AFTER_CHIRP_SECONDS;
    }

    /** Returns the signal at a sample rate of 8 kHz or more, with a peak amplitude. */
    public double[] samples(double rateHz, double amplitude) {
        double[] samples = new double[(int) (seconds() * rateHz)];
        double highestHz = Math.min(HIGHEST_HZ, 0.49 * rateHz);
        double[] sweep = sweep(rateHz, LOWEST_HZ, highestHz, sweepSeconds, amplitude, 0.02, 0.002);
        double[] chirp =
                sweep(rateHz, CHIRP_LOWEST_HZ, 0.7 * highestHz, CHIRP_SECONDS, CHIRP_AMPLITUDE * amplitude, 0.2, 0.2);
        System.arraycopy(sweep, 0, samples, (int) (SWEEP_START_SECONDS * rateHz), sweep.length);
        System.arraycopy(chirp, 0, samples, (int) (BEFORE_CHIRP_SECONDS * rateHz), chirp.length);
        System.arraycopy(
                chirp, 0, samples, (int) ((SWEEP_START_SECONDS + sweepSeconds + tailSeconds) * rateHz), chirp.length);
        return samples;
    }

    /** The fades are shares of the length. */
    private static double[] sweep(
            double rateHz,
            double fromHz,
            double toHz,
            double seconds,
            double amplitude,
            double fadeIn,
            double fadeOut) {
        double secondsPerNeper = seconds / Math.log(toHz / fromHz);
        double[] samples = new double[(int) (seconds * rateHz)];
        Arrays.setAll(
                samples,
                n -> amplitude
                        * Math.sin(2 * Math.PI * fromHz * secondsPerNeper * Math.expm1(n / rateHz / secondsPerNeper)));
        return Windows.fade(samples, (int) (fadeIn * samples.length), (int) (fadeOut * samples.length));
    }
}
