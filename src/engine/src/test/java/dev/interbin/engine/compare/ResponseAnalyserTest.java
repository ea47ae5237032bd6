package dev.interbin.engine.compare;

import static dev.interbin.engine.compare.KnownSounds.RATE_HZ;
import static dev.interbin.engine.compare.KnownSounds.lowPassAt;
import static dev.interbin.engine.compare.KnownSounds.lowPassed;
import static dev.interbin.engine.compare.KnownSounds.noise;
import static dev.interbin.engine.compare.KnownSounds.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.meter.Signal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseAnalyserTest {
    private static final int DELAY = 321;

    private final double[] sweep = new LogSweep(3, 1).samples(RATE_HZ, 0.5);

    private static FrequencyResponse analyse(double[] sound, double[] reference) {
        return ResponseAnalyser.analyse(SoundPair.of(sound, reference, RATE_HZ));
    }

    private static List<ResponsePoint> between(FrequencyResponse response, double lowHz, double highHz) {
        List<ResponsePoint> points = response.points(0).stream()
                .filter(point -> point.frequencyHz() >= lowHz && point.frequencyHz() <= highHz)
                .toList();
        assertThat(points).isNotEmpty();
        return points;
    }

    private static double gainErrorDb(ResponsePoint point) {
        return point.gainDb() - Units.toDecibels(lowPassAt(point.frequencyHz()).abs());
    }

    private static void assertIsTheLowPass(FrequencyResponse response, double toleranceDb, double toleranceRad) {
        double extraDelaySeconds = response.delaySeconds() - DELAY / RATE_HZ;
        for (ResponsePoint point : between(response, 20, 7000)) {
            double hz = point.frequencyHz();
            assertThat(gainErrorDb(point)).as("%s Hz", hz).isCloseTo(0, within(toleranceDb));
            assertThat(point.phaseRad() - 2 * Math.PI * hz * extraDelaySeconds)
                    .as("%s Hz", hz)
                    .isCloseTo(lowPassAt(hz).getArgument(), within(toleranceRad));
        }
    }

    @Test
    void noiseGivesTheGainAndPhaseOfAFilter() {
        double[] noise = noise(1, 6, 0.1);
        FrequencyResponse response = analyse(lowPassed(noise, DELAY), noise);
        assertThat(response.isFromSweep()).isFalse();
        assertIsTheLowPass(response, 0.005, 0.001);
    }

    @Test
    void aSweepGivesThemTooWithTheGroupDelayAndTheImpulseResponse() {
        FrequencyResponse response = analyse(lowPassed(sweep, DELAY), sweep);
        assertThat(response.isFromSweep()).isTrue();
        assertThat(response.isCutShort()).isFalse();
        assertThat(response.driftPpm()).isZero();
        assertIsTheLowPass(response, 0.005, 0.001);
        for (ResponsePoint point : between(response, 100, 7000)) {
            // A pole at a delays by (a·cos ω − a²)/(1 − 2a·cos ω + a²) samples.
            double cosine = Math.cos(2 * Math.PI * point.frequencyHz() / RATE_HZ);
            assertThat((point.groupDelaySeconds() + response.delaySeconds()) * RATE_HZ)
                    .isCloseTo(DELAY + (0.6 * cosine - 0.36) / (1.36 - 1.2 * cosine), within(0.02));
        }
        int peak = (int) Math.round(response.impulseLeadSeconds() * RATE_HZ);
        assertThat(Arrays.copyOfRange(response.impulseResponse(), peak - 1, peak + 3))
                .containsExactly(new double[] {0, 0.2, 0.12, 0.072}, within(0.003));
    }

    @Test
    void theErrorBandCoversTheErrorThatNoiseCauses() {
        double[] noise = noise(1, 12, 0.1);
        List<ResponsePoint> points = between(analyse(sum(lowPassed(noise, 0), noise(2, 12, 0.005)), noise), 200, 7900);
        assertThat(points.stream()
                        .mapToDouble(point -> Math.pow(gainErrorDb(point) / point.gainSdDb(), 2))
                        .average()
                        .orElseThrow())
                .isBetween(0.7, 1.2);
        // The coherence is the signal's share of the power.
        assertThat(points.stream()
                        .mapToDouble(point -> point.coherence()
                                - 1
                                        / (1
                                                + Math.pow(
                                                        0.05
                                                                / lowPassAt(point.frequencyHz())
                                                                        .abs(),
                                                        2)))
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.005));
    }

    @Test
    void thereIsNoCurveWithoutEnergyOrCoherence() {
        assertThat(analyse(noise(1, 4, 0.1), noise(2, 4, 0.1)).points(0))
                .allMatch(point -> Double.isNaN(point.gainDb()));
        double[] below5kHz = KnownSounds.sampled(4, RATE_HZ, KnownSounds.bursts(1));
        assertThat(between(analyse(lowPassed(below5kHz, 0), below5kHz), 6000, 8000))
                .allMatch(point -> Double.isNaN(point.gainDb()) && Double.isNaN(point.coherence()));
    }

    @Test
    void aSweepSeparatesTheHarmonicsOfAPolynomial() {
        // With amplitude A, x + bx² + cx³ has the harmonics A + 3cA³/4, bA²/2 and cA³/4.
        double fundamental = 0.5 + 0.75 * 0.02 * 0.125;
        // The distortion fades out above 2.2 kHz, before its third harmonic would alias.
        double[] distortion = Windows.fade(
                Arrays.stream(sweep, 0, 56_000)
                        .map(x -> 0.04 * x * x + 0.02 * x * x * x)
                        .toArray(),
                0,
                1000);
        FrequencyResponse response = analyse(sum(sweep, Arrays.copyOf(distortion, sweep.length)), sweep);
        for (ResponsePoint point : between(response, 200, 1500)) {
            assertThat(point.gainDb()).isCloseTo(Units.toDecibels(fundamental / 0.5), within(0.005));
            assertThat(point.secondHarmonicDb())
                    .isCloseTo(Units.toDecibels(0.04 * 0.25 / 2 / fundamental), within(0.1));
            assertThat(point.thirdHarmonicDb())
                    .isCloseTo(Units.toDecibels(0.02 * 0.125 / 4 / fundamental), within(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void driftBetweenTwoClocksIsMeasuredAndTakenOut(boolean isSweep) {
        // As in a recording, silence surrounds the signal.
        double[] played = Signal.of(isSweep ? sweep : noise(1, 6, 0.1)).readPadded(-16_000, 8 * 16_000);
        double[] heard = lowPassed(played, DELAY);
        FrequencyResponse response = analyse(new TimeMap(0, 1 + 80e-6).read(Signal.of(heard), 0, heard.length), played);
        assertThat(response.driftPpm()).isCloseTo(80, within(0.2));
        assertThat(between(response, 20, 6000))
                .allSatisfy(point -> assertThat(gainErrorDb(point)).isCloseTo(0, within(0.01)));
    }

    @Test
    void aSweepThatIsCutShortOrHasLostSamplesIsNamed() {
        assertThat(analyse(Arrays.copyOf(sweep, (int) (4 * RATE_HZ)), sweep).isCutShort())
                .isTrue();
        double[] damaged = sweep.clone();
        damaged[40_000] = Double.NaN;
        assertThatThrownBy(() -> analyse(damaged, sweep)).hasMessageContaining("samples are missing");
    }
}
