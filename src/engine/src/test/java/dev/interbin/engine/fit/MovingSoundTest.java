package dev.interbin.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.Analysis;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Partial;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bin is one hertz here, and the frame one second. */
class MovingSoundTest {
    private static final int LENGTH = 3000;

    private final Random random = new Random(1);
    private final Analyser analyser =
            new Analyser(AnalysisSettings.defaults().withFrameLength(LENGTH).withMethods(Method.FIT));

    private List<Peak> fit(double[] frame, double noise) {
        return analyser.peaks(Signals.addNoise(frame, noise, random), 0, LENGTH);
    }

    /** A glide is even about the centre and the frequency odd, so the glide leaves the steady tone's bound as it is. */
    @ParameterizedTest
    @CsvSource({"0.5, 1e-2", "3, 1e-6", "40, 1e-2", "40, 1e-5"})
    void glideOfAnySpeedStaysAtTheBound(double glide, double noise) {
        double bound = Math.sqrt(24.0 / LENGTH) * noise / 0.1 / (2 * Math.PI);
        double squares = 0;
        int covered = 0;
        for (int i = 0; i < 200; i++) {
            double bin = random.nextDouble(200, 1300);
            double start = i;
            Peak peak = Signals.nearest(
                    fit(
                            Signals.add(
                                    new double[LENGTH], t -> 0.1, t -> start + 2 * Math.PI * (bin + glide * t / 2) * t),
                            noise),
                    bin);
            squares += Math.pow((peak.bin() - bin) / bound, 2);
            covered += Math.abs(peak.bin() - bin) < 1.96 * peak.frequencySdHz().orElseThrow() ? 1 : 0;
            assertThat(peak.glideHzPerSecond().orElseThrow()).isCloseTo(glide, within(60 * bound));
            assertThat(peak.frequencySdHz().orElseThrow()).isLessThan(12 * bound);
        }
        assertThat(Math.sqrt(squares / 200)).isBetween(0.85, 1.3);
        assertThat(covered).isGreaterThan(184);
    }

    @ParameterizedTest
    @CsvSource({"0.003, 1e-2", "0.03, 1e-4", "0.06, 1e-3"})
    void harmonicsUnderVibratoAreOneRowEachWithHonestBars(double depth, double noise) {
        int covered = 0;
        int rows = 0;
        for (int i = 0; i < 25; i++) {
            double first = random.nextDouble(25, 45);
            double start = random.nextDouble(7);
            double[] frame = new double[LENGTH];
            for (int h = 1; h <= 10; h++) {
                int number = h;
                // Half a cycle of vibrato fills the frame.
                Signals.add(
                        frame,
                        t -> 0.2 / number,
                        t -> number
                                * (number
                                        + 2 * Math.PI * first * (t + depth / Math.PI * Math.sin(Math.PI * t + start))));
            }
            List<Peak> peaks = fit(frame, noise);
            rows += peaks.size();
            for (int h = 1; h <= 10; h++) {
                double bin = h * first * (1 + depth * Math.cos(start));
                Peak peak = Signals.nearest(peaks, bin);
                assertThat(peak.bin()).isCloseTo(bin, within(0.3));
                covered +=
                        Math.abs(peak.bin() - bin) < 1.96 * peak.frequencySdHz().orElseThrow() ? 1 : 0;
            }
        }
        assertThat(rows).isBetween(250, 252);
        assertThat(covered).isGreaterThan(215);
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "5, 0", "3, 4"})
    void crowdIsResolvedWithHonestBars(int count, double decayDb) {
        int covered = 0;
        for (int i = 0; i < 30; i++) {
            double[] bins = random.doubles(count, 0.8, 1.8).toArray();
            bins[0] = random.nextDouble(100, 1400);
            Arrays.parallelPrefix(bins, Double::sum);
            double[] frame = new double[LENGTH];
            for (double bin : bins) {
                double start = random.nextDouble(7);
                Signals.add(frame, t -> 0.1 * Math.pow(10, -decayDb * t / 20), t -> start + 2 * Math.PI * bin * t);
            }
            List<Peak> peaks = fit(frame, 1e-4);
            for (double bin : bins) {
                Peak peak = Signals.nearest(peaks, bin);
                assertThat(peak.bin()).isCloseTo(bin, within(0.02));
                assertThat(peak.beatHz().orElseThrow()).isBetween(0.75, 1.85);
                assertThat(peak.decayDbPerSecond().orElse(0)).isCloseTo(decayDb, within(0.3));
                covered +=
                        Math.abs(peak.bin() - bin) < 1.96 * peak.frequencySdHz().orElseThrow() ? 1 : 0;
            }
        }
        assertThat(covered / (30.0 * count)).isBetween(0.86, 0.995);
    }

    @ParameterizedTest
    @CsvSource({"QIFFT, 3.7", "QIFFT, 3.1", "BIN, 3.7", "FIT, 3.7", "FIT, 2.6"})
    void harmonicsWhoseLobesTouchAreAllKept(Method method, double first) {
        List<Peak> peaks =
                Signals.peaks(Signals.addNoise(Signals.harmonics(LENGTH, first, 50, random), 1e-5, random), method);
        assertThat(peaks)
                .extracting(peak -> (int) Math.round(peak.bin() / first))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 50).boxed().toList());
    }

    @Test
    void pmiOwnsUpToTheLeakageOfTonesThatItCannotSee() {
        for (int i = 0; i < 20; i++) {
            double first = random.nextDouble(3.5, 6);
            Analysis analysis = new Analyser(analyser.settings().withMethods(Method.PMI))
                    .analyse(Signals.harmonics(LENGTH, first, 50, random), LENGTH);
            assertThat(analysis.peaks())
                    .isNotEmpty()
                    .allSatisfy(peak -> assertThat(Math.abs(Math.IEEEremainder(peak.bin(), first)))
                            .isLessThan(analysis.errorBoundHz(peak)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 8, 25})
    void glidingToneIsOnePartialHoweverTheMethodsDisagree(double glide) {
        for (int i = 0; i < 10; i++) {
            double bin = random.nextDouble(300, 900);
            double[] frame = Signals.addNoise(
                    Signals.add(
                            new double[LENGTH],
                            t -> 0.1 * Math.exp(2 * t),
                            t -> 2 * Math.PI * (bin + glide * t / 2) * t),
                    1e-4,
                    random);
            List<Peak> peaks = new Analyser(analyser.settings().withMethods(Method.QIFFT, Method.PMI, Method.FIT))
                    .peaks(frame, 0, LENGTH);
            assertThat(Partial.match(peaks)).singleElement().satisfies(partial -> {
                assertThat(partial.best().bin()).isCloseTo(bin, within(0.001));
                assertThat(partial.peak(Method.QIFFT)).isPresent();
            });
        }
    }

    @Test
    void cleanTonesAreExactWhicheverSettlesFirst() {
        for (int i = 0; i < 40; i++) {
            double low = 6 + Math.pow(10, -4 * random.nextDouble());
            double high = random.nextDouble(14, 30);
            assertThat(Signals.peaks(Signals.add(Signals.tone(512, low, 0.25, i), high, 0.25, 1), Method.FIT))
                    .satisfiesExactly(
                            peak -> assertThat(peak.bin()).isCloseTo(low, within(1e-9)),
                            peak -> assertThat(peak.bin()).isCloseTo(high, within(1e-9)));
        }
    }
}
