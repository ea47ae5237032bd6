package dev.interbin.analysis.scope;

import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A frame's windowed waveform, its resynthesis from the peaks, and the residual.
 *
 * @param sound the frame
 * @param peaks the sum of the peaks' sinusoids
 * @param residual the frame minus that sum
 * @param rateHz the sample rate
 */
public record FrameWaveforms(
        InterpolatedWaveform sound, InterpolatedWaveform peaks, InterpolatedWaveform residual, double rateHz) {
    public static FrameWaveforms of(double[] samples, double[] sum, Window window, double rateHz) {
        double[] weights = window.coefficients(samples.length);
        Function<IntToDoubleFunction, InterpolatedWaveform> weighted =
                value -> new InterpolatedWaveform(IntStream.range(0, samples.length)
                        .mapToDouble(n -> weights[n] * value.applyAsDouble(n))
                        .toArray());
        return new FrameWaveforms(
                weighted.apply(n -> samples[n]),
                weighted.apply(n -> sum[n]),
                weighted.apply(n -> samples[n] - sum[n]),
                rateHz);
    }

    /** Converts a time relative to the frame's centre to a position in samples. */
    public double position(double seconds) {
        int centre = sound.length() / 2;
        return centre + seconds * rateHz;
    }

    /**
     * Returns the residual's level relative to the sound's, between two times relative to the frame's centre. Returns
     * NaN for silence.
     */
    public double residualDb(double fromSeconds, double toSeconds) {
        int from = nearest(fromSeconds);
        int to = nearest(toSeconds);
        return Units.powerToDecibels(residual.energy(from, to) / sound.energy(from, to));
    }

    /** Returns the residual's largest sample magnitude between two times. */
    public double residualPeak(double fromSeconds, double toSeconds) {
        return residual.between(nearest(fromSeconds), nearest(toSeconds)).peak();
    }

    private int nearest(double seconds) {
        return (int) Math.max(0, Math.min(sound.length() - 1, Math.round(position(seconds))));
    }
}
