package dev.interbin.engine.meter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Test signals at 48 kHz, written from their definitions. Levels of harmonics are relative to the tone. */
final class Bench {
    static final double RATE = 48_000;

    private final double[] samples;
    private final Random random = new Random(7);

    Bench(double seconds) {
        samples = new double[(int) Math.round(seconds * RATE)];
    }

    Bench add(DoubleUnaryOperator ofSeconds) {
        Arrays.setAll(samples, n -> samples[n] + ofSeconds.applyAsDouble(n / RATE));
        return this;
    }

    Bench tone(double hz, double dbfs) {
        return drifting(hz, 0, dbfs);
    }

    Bench drifting(double hz, double hzPerSecond, double dbfs, double... harmonicsDb) {
        for (int k = 1; k <= 1 + harmonicsDb.length; k++) {
            int number = k;
            double amplitude = Math.pow(10, (dbfs + (k == 1 ? 0 : harmonicsDb[k - 2])) / 20);
            double phase = random.nextDouble(7);
            add(t -> amplitude * Math.cos(2 * Math.PI * number * (hz + hzPerSecond * t / 2) * t + phase));
        }
        return this;
    }

    /** Adds white noise with the power of a sine of this level. */
    Bench noise(double dbfs) {
        return add(t -> Math.pow(10, dbfs / 20) / Math.sqrt(2) * random.nextGaussian());
    }

    Bench shape(DoubleUnaryOperator ofSample) {
        Arrays.setAll(samples, n -> ofSample.applyAsDouble(samples[n]));
        return this;
    }

    Bench gain(DoubleUnaryOperator ofSeconds) {
        Arrays.setAll(samples, n -> samples[n] * ofSeconds.applyAsDouble(n / RATE));
        return this;
    }

    Bench dithered(int bits) {
        double full = Math.pow(2, bits - 1);
        return shape(x -> Math.rint(full * x + random.nextDouble() + random.nextDouble() - 1) / full);
    }

    double[] samples() {
        return samples;
    }

    Measurement measure() {
        return Distortion.measure(samples, RATE);
    }

    Measurement measure(FrequencyBand band, Weighting weighting) {
        return Distortion.measure(Signal.of(samples), RATE, band, weighting);
    }

    Measurement measure(double toneHz) {
        return Distortion.measure(
                Signal.of(samples), RATE, FrequencyBand.AUDIO, Weighting.Z, OptionalDouble.of(toneHz));
    }

    static double sumDb(double... levels) {
        return 10
                * Math.log10(
                        Arrays.stream(levels).map(db -> Math.pow(10, db / 10)).sum());
    }

    static double figure(Optional<Ratio> ratio) {
        assertThat(ratio.orElseThrow().isLimit()).isFalse();
        return ratio.orElseThrow().db();
    }
}
