package dev.interbin.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.Signals;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    private static double bound(int length, double amplitude, double sd) {
        return Math.sqrt(24 * sd * sd / (amplitude * amplitude * length * ((double) length * length - 1)))
                * length
                / (2 * Math.PI);
    }

    private static Analyser analyser(int length, Method method) {
        return new Analyser(AnalysisSettings.defaults().withFrameLength(length).withMethods(method));
    }

    @ParameterizedTest
    @CsvSource({"3001, 8000, -8", "1000, 96000, 20", "777, 400, 50", "2048, 48000, 80"})
    void reachesTheCramerRaoBoundAndStatesAnHonestDeviation(int length, double rateHz, double snrDb) {
        Random random = new Random(length);
        Analyser analyser = analyser(length, Method.FIT);
        double sd = 0.1 / Math.sqrt(2) * Math.pow(10, -snrDb / 20);
        double squares = 0;
        int covered = 0;
        for (int i = 0; i < 600; i++) {
            double bin = length * (0.05 + 0.4 * random.nextDouble());
            Peak peak = Signals.nearest(
                    analyser.peaks(Signals.addNoise(Signals.tone(length, bin, 0.1, i), sd, random), 0, rateHz), bin);
            squares += Math.pow(peak.bin() - bin, 2);
            covered += Math.abs(peak.frequencyHz() - bin * rateHz / length)
                            < 1.96 * peak.frequencySdHz().orElse(0)
                    ? 1
                    : 0;
        }
        assertThat(Math.sqrt(squares / 600) / bound(length, 0.1, sd)).isBetween(0.9, 1.12);
        assertThat(covered / 600.0).isBetween(0.92, 0.975);
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 700})
    void intervalHoldsInPinkNoise(double lowestBin) {
        Random random = new Random(5);
        Analyser analyser = analyser(2048, Method.FIT);
        int covered = 0;
        for (int i = 0; i < 500; i++) {
            double bin = lowestBin + 20 * random.nextDouble();
            Peak peak = Signals.nearest(
                    analyser.peaks(Signals.add(Signals.pink(2048, 0.01, random), bin, 0.3, i), 0, 2048), bin);
            covered += Math.abs(peak.bin() - bin) < 1.96 * peak.frequencySdHz().orElse(0) ? 1 : 0;
        }
        assertThat(covered / 500.0).isBetween(0.92, 0.98);
    }

    @Test
    void harmonicsSpreadOverSixtyDecibelsEachReachTheBound() {
        Random random = new Random(6);
        Analyser analyser = analyser(1501, Method.FIT);
        double squares = 0;
        for (int i = 0; i < 60; i++) {
            double first = 8 + 40 * random.nextDouble();
            double[] amplitudes = random.doubles(10)
                    .map(share -> 0.2 * Math.pow(10, -3 * share))
                    .toArray();
            double[] frame = Signals.addNoise(new double[1501], 1e-5, random);
            IntStream.range(0, 10)
                    .forEach(h -> Signals.add(frame, (h + 1) * first, amplitudes[h], random.nextDouble() * 7));
            List<Peak> peaks = analyser.peaks(frame, 0, 22_050);
            for (int h = 0; h < 10; h++) {
                squares += Math.pow(
                        (Signals.nearest(peaks, (h + 1) * first).bin() - (h + 1) * first)
                                / bound(1501, amplitudes[h], 1e-5),
                        2);
            }
        }
        assertThat(Math.sqrt(squares / 600)).isBetween(0.9, 1.2);
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 999, 5000})
    void staysExactNextToDcAndNyquist(int length) {
        for (double distance = 1.5; distance < 5; distance += 0.37) {
            for (double bin : new double[] {distance, length / 2.0 - distance}) {
                Peak peak = Signals.only(Signals.peaks(
                        Signals.add(Signals.tone(length, bin, 0.5, distance - 2), 0, 0.1, 0), Method.FIT));
                assertThat(peak.bin()).isCloseTo(bin, within(1e-7));
                assertThat(peak.amplitude()).isCloseTo(0.5, within(1e-7));
                assertThat(peak.phaseRad()).isCloseTo(distance - 2, within(1e-6));
            }
        }
    }

    @Test
    void separatesBeatingTonesInsideOneBinAtAnyPhase() {
        Random random = new Random(7);
        double binHz = 48_000.0 / 4800;
        for (int i = 0; i < 24; i++) {
            double[] frame = Signals.add(Signals.tone(4800, 440 / binHz, 0.3, 0), 444 / binHz, 0.3, i * Math.PI / 12);
            List<Peak> peaks = analyser(4800, Method.FIT).peaks(Signals.addNoise(frame, 1e-4, random), 0, 48_000);
            assertThat(peaks)
                    .extracting(peak -> Math.round(10 * peak.frequencyHz()))
                    .containsExactly(4400L, 4440L);
            assertThat(peaks).allSatisfy(peak -> {
                assertThat(peak.flags()).containsExactly(PeakFlag.BEATING);
                assertThat(((Evidence.SteadyTone) peak.evidence()).beatRateHz()).isCloseTo(4, within(0.1));
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"60, 0", "0, 200", "120, -300", "-40, 50"})
    void decayingGlidingToneIsOneRowWithItsRates(double decayDbPerSecond, double glideHzPerSecond) {
        double[] frame = IntStream.range(0, 3000)
                .mapToDouble(n -> (n - 1500) / 32_000.0)
                .map(t -> 0.3
                        * Math.pow(10, -decayDbPerSecond * t / 20)
                        * Math.cos(2 * Math.PI * (1003 + glideHzPerSecond * t / 2) * t + 1))
                .toArray();
        Peak peak =
                Signals.only(analyser(3000, Method.FIT).peaks(Signals.addNoise(frame, 1e-5, new Random(8)), 0, 32_000));
        Evidence.ChangingTone tone = (Evidence.ChangingTone) peak.evidence();
        assertThat(peak.flags()).containsExactly(PeakFlag.UNSTEADY);
        assertThat(Math.abs(peak.frequencyHz() - 1003))
                .isLessThan(4 * peak.frequencySdHz().orElseThrow());
        assertThat(peak.frequencyHz()).isCloseTo(1003, within(0.01));
        assertThat(peak.amplitude()).isCloseTo(0.3, within(1e-3));
        assertThat(peak.phaseRad()).isCloseTo(1, within(1e-3));
        assertThat(tone.decayDbPerSecond()).isCloseTo(decayDbPerSecond, within(0.5));
        assertThat(tone.glideHzPerSecond()).isCloseTo(glideHzPerSecond, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.02})
    void vibratoIsOneRowPerPartialAndFarCloserThanQifft(double depth) {
        Random random = new Random(9);
        Map<Method, Double> errors = new EnumMap<>(Method.class);
        for (int i = 0; i < 12; i++) {
            double start = 0.5 * i;
            double[] frame = IntStream.range(0, 3600)
                    .mapToDouble(n -> (n - 1800) / 48_000.0)
                    .map(t -> 2 * Math.PI * 330 * t + depth * 330 / 6 * Math.sin(2 * Math.PI * 6 * t + start))
                    .map(phase -> IntStream.rangeClosed(1, 8)
                                    .mapToDouble(h -> 0.2 / h * Math.cos(h * phase))
                                    .sum()
                            + 1e-4 * random.nextGaussian())
                    .toArray();
            assertThat(analyser(3600, Method.FIT).peaks(frame, 0, 48_000)).hasSize(8);
            for (Method method : List.of(Method.FIT, Method.QIFFT)) {
                List<Peak> peaks = analyser(3600, method).peaks(frame, 0, 48_000);
                for (int h = 1; h <= 8; h++) {
                    double bin = h * 330 * (1 + depth * Math.cos(start)) * 3600 / 48_000;
                    errors.merge(method, Math.abs(Signals.nearest(peaks, bin).bin() - bin), Double::sum);
                }
            }
        }
        assertThat(errors.get(Method.FIT)).isLessThan(errors.get(Method.QIFFT) / 4);
    }

    @Test
    void aFaintNeighbourDoesNotPullADecayingPartial() {
        for (int i = 0; i < 12; i++) {
            double[] frame = Signals.add(Signals.tone(2048, 246.4, 0.3, 0), 242.9, 0.025, 0.5 * i);
            Arrays.setAll(frame, n -> frame[n] * Math.exp(-n / 4000.0));
            // The two together swing by 0.3 bins.
            assertThat(Signals.nearest(Signals.peaks(frame, Method.FIT), 246.4).bin())
                    .isCloseTo(246.4, within(0.05));
        }
    }

    @Test
    void findsAWeakToneThatLeakageHides() {
        double[] frame =
                Signals.addNoise(Signals.add(Signals.tone(2048, 300.5, 0.5, 0), 305.1, 1e-4, 1), 1e-6, new Random(10));
        assertThat(Signals.peaks(frame, Method.QIFFT)).hasSize(1);
        assertThat(Signals.peaks(frame, Method.FIT))
                .extracting(peak -> Math.round(100 * peak.bin()))
                .containsExactly(30_050L, 30_510L);
    }

    @Test
    void hostileFramesGiveFiniteBoundedValues() {
        Random random = new Random(11);
        for (int i = 0; i < 400; i++) {
            double[] frame = new double[16 + random.nextInt(600)];
            for (int j = random.nextInt(9); j >= 0; j--) {
                double[] burst = Signals.tone(
                        frame.length,
                        Math.pow(random.nextDouble(), 1 + i % 3) * frame.length / 2,
                        Math.pow(10, -3 * random.nextDouble()),
                        j);
                IntStream.range(random.nextBoolean() ? 0 : random.nextInt(frame.length), frame.length)
                        .forEach(n -> frame[n] += burst[n]);
            }
            AnalysisSettings settings = AnalysisSettings.defaults()
                    .withThresholdDbfs(-400)
                    .withNoiseMarginDb(i % 2 == 0 ? 13.5 : Double.NEGATIVE_INFINITY);
            double largest = Arrays.stream(frame).map(Math::abs).max().orElseThrow();
            assertThat(Signals.peaks(frame, settings, Method.FIT)).allSatisfy(peak -> {
                assertThat(peak.bin()).isPositive().isLessThanOrEqualTo(frame.length / 2.0);
                assertThat(peak.amplitude()).isBetween(0.0, 10 * largest);
                assertThat(peak.phaseRad()).isFinite();
                assertThat(peak.evidence() instanceof Evidence.Seed
                                && peak.flags().isEmpty())
                        .isFalse();
            });
        }
    }
}
