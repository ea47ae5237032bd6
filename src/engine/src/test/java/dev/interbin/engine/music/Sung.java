package dev.interbin.engine.music;

import dev.interbin.engine.Signals;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Sound for the pitch tests, written straight from its definition. */
final class Sung {
    static final double RATE = 44_100;

    final double[] samples;
    final double rateHz;
    private final Random random = new Random(7);

    Sung(double seconds) {
        this(seconds, RATE);
    }

    Sung(double seconds, double rateHz) {
        this.samples = new double[(int) (seconds * rateHz)];
        this.rateHz = rateHz;
    }

    static double hz(double midi) {
        return 440 * Math.pow(2, (midi - 69) / 12);
    }

    /** Adds a sinusoid whose frequency and amplitude are functions of the time. */
    Sung partial(DoubleUnaryOperator hz, DoubleUnaryOperator amplitude) {
        double phase = random.nextDouble(7);
        for (int n = 0; n < samples.length && hz.applyAsDouble(0) < 0.45 * rateHz; n++) {
            samples[n] += amplitude.applyAsDouble(n / rateHz) * Math.cos(phase);
            phase += 2 * Math.PI * hz.applyAsDouble((n + 0.5) / rateHz) / rateHz;
        }
        return this;
    }

    /** Adds harmonics whose amplitudes fall as 1/h. */
    Sung harmonics(int first, int last, DoubleUnaryOperator hz, DoubleUnaryOperator amplitude) {
        IntStream.rangeClosed(first, last)
                .forEach(h -> partial(t -> h * hz.applyAsDouble(t), t -> amplitude.applyAsDouble(t) / h));
        return this;
    }

    Sung steady(double hz, int harmonics) {
        return harmonics(1, harmonics, t -> hz, t -> 0.2);
    }

    Sung noise(double sd) {
        Signals.addNoise(samples, sd, random);
        return this;
    }

    List<Pitch> curve() {
        return PitchTracker.track(samples, rateHz);
    }

    List<PlayedNote> notes() {
        return NoteFinder.find(curve());
    }
}
