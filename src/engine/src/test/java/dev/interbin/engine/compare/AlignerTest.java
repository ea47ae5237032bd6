package dev.interbin.engine.compare;

import static dev.interbin.engine.compare.KnownSounds.RATE_HZ;
import static dev.interbin.engine.compare.KnownSounds.bursts;
import static dev.interbin.engine.compare.KnownSounds.noise;
import static dev.interbin.engine.compare.KnownSounds.sampled;
import static dev.interbin.engine.compare.KnownSounds.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.meter.Signal;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignerTest {
    private final DoubleUnaryOperator music = bursts(1);
    private final double[] original = sampled(4, RATE_HZ, music);

    private static Optional<Alignment> align(double[] sound, double[] reference) {
        return Aligner.align(SoundPair.of(sound, reference, RATE_HZ));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1234567, 0, 0.5, 16000",
        "-0.3141, -57, -2, 16000",
        "0.25, 41667, 1, 16000",
        "0.0771, 20, -0.1, 22050"
    })
    void findsDelaySpeedGainAndPolarity(double delaySeconds, double ppm, double factor, double rateHz) {
        double[] copy = sampled(4.5, rateHz, t -> factor * music.applyAsDouble((t - delaySeconds) * (1 + 1e-6 * ppm)));
        Alignment found = Aligner.align(new SoundPair(Signal.of(copy), rateHz, Signal.of(original), RATE_HZ))
                .orElseThrow();
        assertThat(found.delaySeconds()).isCloseTo(delaySeconds, within(1e-9));
        assertThat(found.speedPpm()).isCloseTo(ppm, within(1e-3));
        assertThat(found.factor() / factor).isCloseTo(1, within(1e-5));
        assertThat(found.residualDb()).isLessThan(-100);
        assertThat(found.isPeriodic()).isFalse();
        assertThat(found.matchingPart()).isEmpty();
    }

    @Test
    void addedNoiseIsTheResidualAndSetsTheUncertainty() {
        double[] hiss = noise(2, 4, 0.003);
        double[] copy = sum(sampled(4, RATE_HZ, t -> music.applyAsDouble(t - 0.01)), hiss);
        Alignment found = align(copy, original).orElseThrow();
        assertThat(found.residualDb())
                .isCloseTo(
                        Units.powerToDecibels(Vectors.unrolledDot(hiss, hiss) / Vectors.unrolledDot(copy, copy)),
                        within(0.01));
        // The Cramér-Rao bound of a gain in white noise is σ/√E.
        double boundDb = Units.toDecibels(1 + 0.003 / Math.sqrt(Vectors.unrolledDot(original, original)));
        assertThat(found.gainSdDb()).isBetween(0.95 * boundDb, 1.4 * boundDb);
        assertThat(found.gainDb()).isCloseTo(0, within(3 * found.gainSdDb()));
        assertThat(found.delaySeconds()).isCloseTo(0.01, within(3 * found.delaySdSeconds()));
        assertThat(found.speedPpm()).isCloseTo(0, within(3 * found.speedSdPpm()));
        assertThat(found.isFiltered()).isFalse();
    }

    @Test
    void soundsThatAreNoCopiesHaveNoAlignment() {
        assertThat(align(sampled(4, RATE_HZ, bursts(2)), original)).isEmpty();
        assertThat(align(noise(1, 1, 0.1), noise(2, 1, 0.1))).isEmpty();
        assertThat(align(new double[8000], original)).isEmpty();
        assertThat(align(new double[] {1, 2, 3}, original)).isEmpty();
    }

    @Test
    void aSteadyToneHasAGainButNoSingleDelay() {
        DoubleUnaryOperator tone = t -> Math.sin(2 * Math.PI * 441.3 * t);
        Alignment found = align(sampled(1, RATE_HZ, t -> 0.25 * tone.applyAsDouble(t - 0.1)), sampled(1, RATE_HZ, tone))
                .orElseThrow();
        assertThat(found.isPeriodic()).isTrue();
        assertThat(Math.abs(found.factor())).isCloseTo(0.25, within(1e-4));
    }

    @Test
    void aFilterIsNamedAndNotTakenForASpeed() {
        Alignment found = align(KnownSounds.lowPassed(original, 160), original).orElseThrow();
        assertThat(found.isFiltered()).isTrue();
        assertThat(found.speedPpm()).isCloseTo(0, within(0.02));
        // The filter's phase delay lies between 0 and 1.5 samples.
        assertThat(found.delaySeconds() * RATE_HZ).isBetween(160.0, 161.5);
    }

    @Test
    void anEditedCopyIsAlignedOnOneSideOfTheCut() {
        double[] copy = sampled(3.8, RATE_HZ, t -> 0.5 * music.applyAsDouble(t < 2.8 ? t : t + 0.2));
        Alignment found = align(copy, original).orElseThrow();
        assertThat(found.matchingPart().orElseThrow().fromSeconds()).isCloseTo(0, within(1e-3));
        assertThat(found.matchingPart().orElseThrow().toSeconds()).isBetween(2.5, 2.8);
        assertThat(found.delaySeconds()).isCloseTo(0, within(1e-9));
        assertThat(found.factor()).isCloseTo(0.5, within(1e-6));
    }
}
