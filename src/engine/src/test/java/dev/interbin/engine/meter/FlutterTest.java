package dev.interbin.engine.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.engine.Units;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlutterTest {
    private static final double RATE_HZ = 16_000;

    /** The 95th percentile of a sine's magnitude. */
    private static final double TWO_SIGMA = Math.sin(0.95 * Math.PI / 2);

    private static Optional<Flutter> of(double seconds, DoubleUnaryOperator sound) {
        return FlutterAnalyser.measure(
                Signal.of(IntStream.range(0, (int) (seconds * RATE_HZ))
                        .mapToDouble(n -> sound.applyAsDouble(n / RATE_HZ))
                        .toArray()),
                RATE_HZ,
                OptionalDouble.empty());
    }

    /** The weights are those of AES6's table. */
    @ParameterizedTest
    @CsvSource({"3150, 0.4, -15", "3000, 0.8, -6", "1000, 2, -0.9", "3150, 4, 0", "315, 10, -2.1", "1000, 20, -5.9"})
    void aSinusoidalModulationReadsItsWeightedPeak(double carrierHz, double hz, double weightDb) {
        Flutter found = of(
                        22,
                        t -> 0.3
                                * Math.sin(2 * Math.PI * carrierHz * t
                                        + carrierHz * 0.002 / hz * Math.sin(2 * Math.PI * hz * t)))
                .orElseThrow();
        assertThat(Units.toDecibels(found.weightedPercent() / (0.2 * TWO_SIGMA)))
                .isCloseTo(weightDb, within(0.2));
        assertThat(found.unweightedPercent()).isCloseTo(0.2 * TWO_SIGMA, within(0.005));
        assertThat(found.carrier().frequencyHz()).isCloseTo(carrierHz, withinPercentage(0.005));
        assertThat(found.spectrumPercent().get((int) Math.round(hz / found.spectrumStepHz())))
                .isCloseTo(0.2, within(0.01));
    }

    @Test
    void noiseASweepAndAShortToneHaveNone() {
        Random random = new Random(1);
        assertThat(of(6, t -> random.nextGaussian())).isEmpty();
        assertThat(of(6, t -> Math.sin(2 * Math.PI * (300 + 100 * t) * t))).isEmpty();
        assertThat(of(4, t -> Math.sin(2 * Math.PI * 3150 * t))).isEmpty();
    }
}
