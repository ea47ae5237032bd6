package dev.interbin.engine.compare;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** Sounds and a filter whose figures follow from a formula. */
final class KnownSounds {
    static final double RATE_HZ = 16_000;

    private KnownSounds() {}

    static double[] noise(long seed, double seconds, double rms) {
        Random random = new Random(seed);
        return DoubleStream.generate(() -> rms * random.nextGaussian())
                .limit(Math.round(seconds * RATE_HZ))
                .toArray();
    }

    static double[] sampled(double seconds, double rateHz, DoubleUnaryOperator sound) {
        return IntStream.range(0, (int) Math.round(seconds * rateHz))
                .mapToDouble(n -> sound.applyAsDouble(n / rateHz))
                .toArray();
    }

    /** Returns 4 s of overlapping tone bursts below 5 kHz, as a function of time, so that a copy needs no interpolation. */
    static DoubleUnaryOperator bursts(long seed) {
        double spacing = 0.01;
        Random random = new Random(seed);
        double[] hz = random.doubles(400, 100, 5000).toArray();
        double[] amplitudes =
                random.doubles(hz.length).map(u -> 0.3 * u * u * u).toArray();
        return t -> {
            double sum = 0;
            for (int i = (int) Math.max(4, t / spacing - 3); i < Math.min(hz.length - 4, t / spacing + 3); i++) {
                double since = t - i * spacing;
                sum += amplitudes[i] * Math.exp(-Math.pow(since / 0.005, 2)) * Math.sin(2 * Math.PI * hz[i] * since);
            }
            return sum;
        };
    }

    static double[] sum(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(n -> first[n] + second[n])
                .toArray();
    }

    /** Applies y[n] = 0.2·x[n − delay] + 0.6·y[n − 1]. */
    static double[] lowPassed(double[] input, int delay) {
        double[] output = new double[input.length + delay];
        for (int n = delay; n < output.length; n++) {
            output[n] = 0.2 * input[n - delay] + (n == 0 ? 0 : 0.6 * output[n - 1]);
        }
        return output;
    }

    /** Returns the response of {@link #lowPassed} with no delay. */
    static Complex lowPassAt(double hz) {
        return new Complex(0.2)
                .divide(Complex.ONE.subtract(ComplexUtils.polar2Complex(0.6, -2 * Math.PI * hz / RATE_HZ)));
    }
}
