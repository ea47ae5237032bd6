package dev.interbin.analysis.scope;

import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A frame, the sum of its peaks, and what is left.
 *
 * @param sound the frame
 * @param peaks the sum
 * @param residual the frame less that
 * @param rateHz their rate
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

    /** Returns the position in samples of a time from the frame's centre. */
    public double position(double seconds) {
        int centre = sound.length() / 2;
        return centre + seconds * rateHz;
    }

    /** Returns the residual's level relative to the sound's between two times from the frame's centre; NaN for silence. */
    public double residualDb(double fromSeconds, double toSeconds) {
        int from = nearest(fromSeconds);
        int to = nearest(toSeconds);
        return Units.powerToDecibels(residual.energy(from, to) / sound.energy(from, to));
    }

    /** Returns the size of the residual's largest sample between two times. */
    public double residualPeak(double fromSeconds, double toSeconds) {
        return residual.between(nearest(fromSeconds), nearest(toSeconds)).peak();
    }

    private int nearest(double seconds) {
        return (int) Math.max(0, Math.min(sound.length() - 1, Math.round(position(seconds))));
    }
}
