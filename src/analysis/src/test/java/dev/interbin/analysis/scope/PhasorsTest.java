package dev.interbin.analysis.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.music.Interval;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhasorsTest {
    private static final double RATE = 44_100;
    private static final int FRAME = 4096;

    /** Returns the fit's vectors for the frame centred on a time, of tones given as frequency and amplitude. */
    private static Phasors at(double seconds, double... tones) {
        double[] frame = new double[FRAME];
        for (int i = 0; i < tones.length; i += 2) {
            for (int n = 0; n < FRAME; n++) {
                frame[n] += tones[i + 1] * Math.cos(2 * Math.PI * tones[i] * (seconds + (n - FRAME / 2) / RATE) + i);
            }
        }
        return new Phasors(new Analyser(AnalysisSettings.defaults().withMethods(Method.FIT)).peaks(frame, 0, RATE));
    }

    private static double[] radii(double[] points) {
        return IntStream.range(0, points.length / 2)
                .mapToDouble(i -> Math.hypot(points[2 * i], points[2 * i + 1]))
                .toArray();
    }

    /** Returns the directions of the lobes' tips within some time after the frame's centre. */
    private static double[] tips(Phasors vectors, double seconds) {
        double[] points = vectors.trace(0, seconds / 100_000, 100_002);
        double[] radii = radii(points);
        return IntStream.range(1, radii.length - 1)
                .filter(i -> radii[i] > radii[i - 1] && radii[i] >= radii[i + 1])
                .mapToDouble(i -> Math.atan2(points[2 * i + 1], points[2 * i]))
                .toArray();
    }

    @Test
    void oneToneIsACircleThatTurnsAnticlockwiseAndWhoseRealPartIsTheSound() {
        double[] points = at(0, 440, 0.5).trace(0, 1e-4, 2000);
        assertThat(radii(points)).containsOnly(new double[] {0.5}, within(1e-6));
        assertThat(points[2 * 1999]).isCloseTo(0.5 * Math.cos(2 * Math.PI * 440 * 0.1999), within(1e-5));
        assertThat(points[2 * 1999 + 1]).isCloseTo(0.5 * Math.sin(2 * Math.PI * 440 * 0.1999), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"110, 2, 3", "129, 2, 5", "100, 3, 5", "150, 1, 6", "70, 4, 7"})
    void aPureIntervalClosesIntoEvenlySpacedLobesThatStandStill(double commonHz, int q, int p) {
        Phasors vectors = at(0, q * commonHz, 0.4, p * commonHz, 0.2);
        double[] round = vectors.trace(0, 1 / commonHz, 2);
        assertThat(Math.hypot(round[2] - round[0], round[3] - round[1])).isLessThan(1e-5);
        double[] tips = tips(vectors, 1 / commonHz);
        assertThat(tips).hasSize(p - q).hasSize(vectors.interval().orElseThrow().lobes());
        double later = tips(at(1.2345, q * commonHz, 0.4, p * commonHz, 0.2), 1 / commonHz)[0];
        for (double tip : tips) {
            assertThat(Math.IEEEremainder(later - tip, 2 * Math.PI / (p - q))).isCloseTo(0, within(1e-3));
        }
    }

    /** At a tip both vectors point the same way, ψ; so pφ₁ − qφ₂ = (p − q)ψ, which turns at p·f₁ − q·f₂. */
    @ParameterizedTest
    @CsvSource({"220, 329.6275569, 2, 3", "258, 645.5, 2, 5"})
    void anImpureOneTurnsByALobeInEachBeat(double low, double high, int q, int p) {
        double between = 22 / (high - low);
        double first = tips(at(0, low, 0.4, high, 0.2), 1 / (high - low))[0];
        double second = tips(at(between, low, 0.4, high, 0.2), 1 / (high - low))[0];
        double beatHz = p * low - q * high;
        assertThat(Math.IEEEremainder((p - q) * (second - first), 2 * Math.PI) / (2 * Math.PI * between))
                .isCloseTo(beatHz, within(0.002));
        assertThat(at(0, low, 0.4, high, 0.2).interval().orElseThrow().beatHz())
                .isCloseTo(Math.abs(beatHz), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "700, FIFTH, 0, 3, 2, -1.955",
        "400, MAJOR_THIRD, 0, 5, 4, 13.686",
        "1600, MAJOR_THIRD, 1, 5, 2, 13.686",
        "1190, UNISON, 1, 2, 1, -10",
        "1900, FIFTH, 1, 3, 1, -1.955"
    })
    void temperedIntervalsAreNamedAfterTheJustOnes(
            double cents, Interval.Step step, int octaves, int upper, int lower, double error) {
        Interval interval = Interval.between(200 * Math.pow(2, cents / 1200), 200);
        assertThat(List.<Object>of(interval.step(), interval.octaves(), interval.upper(), interval.lower()))
                .containsExactly(step, octaves, upper, lower);
        assertThat(interval.cents()).isCloseTo(error, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0})
    void fromTheTriggerANoteIsTheSameInEveryFrameAlsoWithoutItsFundamental(double fundamental) {
        Function<Double, double[]> drawn = seconds -> {
            Phasors vectors = at(seconds, 147, fundamental, 294, 0.4, 441, 0.2, 588, 0.1);
            return vectors.trace(vectors.triggerSeconds(), 1e-3, 10);
        };
        assertThat(drawn.apply(0.0321)).containsExactly(drawn.apply(0.5), within(1e-5));
    }

    @Test
    void overtonesMakeNoIntervalButASecondNoteDoes() {
        assertThat(at(0, 200, 0.1, 400, 0.3, 600, 0.4).interval()).isEmpty();
        assertThat(at(0, 200, 0.1, 400, 0.3, 300, 0.05, 600, 0.4)
                        .interval()
                        .orElseThrow()
                        .step())
                .isEqualTo(Interval.Step.FIFTH);
    }

    @Test
    void theCurveBetweenSamplesIsTheSinusoidThatTheyCameFrom() {
        InterpolatedWaveform wave = new InterpolatedWaveform(IntStream.range(0, 100)
                .mapToDouble(n -> Math.cos(2 * Math.PI * 0.4 * n + 1))
                .toArray());
        for (double position = 40; position < 45; position += 0.13) {
            assertThat(wave.at(position)).isCloseTo(Math.cos(2 * Math.PI * 0.4 * position + 1), within(1e-3));
        }
    }
}
