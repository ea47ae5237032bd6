package dev.interbin.engine.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.QifftBias;
import dev.interbin.engine.Signals;
import dev.interbin.engine.Window;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QifftTest {
    /** Abe and Smith (AES 2004): a padding of c·b^r holds the bias to b bins. */
    @ParameterizedTest
    @CsvSource({"RECTANGULAR,0.4467,-0.3218", "HANN,0.2436,-0.3288", "HAMMING,0.2456,-0.3282", "BLACKMAN,0.1868,-0.3307"
    })
    void worstBiasIsAbeAndSmiths(Window window, double c, double r) {
        for (int padding : new int[] {3, 4}) {
            AnalysisSettings settings =
                    AnalysisSettings.defaults().withWindow(window).withPadding(padding);
            double worst = 0;
            for (double bin = 2048; bin < 2048.5; bin += 0.01) {
                // The tone's own image, which Abe and Smith leave out, cancels between two phases a quarter turn apart.
                double mean = (estimate(bin, 0, settings) + estimate(bin, Math.PI / 2, settings)) / 2;
                worst = Math.max(worst, Math.abs(mean - bin));
            }
            assertThat(worst).isCloseTo(Math.pow(padding / c, 1 / r), withinPercentage(10));
            assertThat(QifftBias.of(window, padding).frequencyBins()).isCloseTo(worst, withinPercentage(5));
        }
    }

    @Test
    void findsThePaddingForAWantedAccuracy() {
        // Abe and Smith: 0.2436 · 0.001^−0.3288 = 2.36
        assertThat(QifftBias.paddingFor(Window.HANN, 0.001)).hasValue(3);
        assertThat(QifftBias.paddingFor(Window.HANN, 1e-9)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void everyPhaseInterpolationFindsThePhaseAtTheCentre(PhaseInterpolation how) {
        AnalysisSettings settings = AnalysisSettings.defaults().withPhaseInterpolation(how);
        for (double phase : new double[] {-3.14, -1, 0, 3.14}) {
            assertThat(Signals.only(Signals.peaks(Signals.tone(999, 200.2, 1, phase), settings, Method.QIFFT))
                            .phaseRad())
                    .isCloseTo(phase, within(1e-4));
        }
    }

    @Test
    void chirpIsUnsteadyAndQuadraticPhaseFollowsIt() {
        // Under a Gaussian window exp(−a·t²), a chirp exp(i·b·t²) has the phase atan(b/a)/2 at its peak.
        double[] frame = IntStream.range(-512, 512)
                .mapToDouble(n -> Math.cos(2 * Math.PI * 200.4 * n / 1024 + 40 * Math.pow(n / 1024.0, 2)))
                .toArray();
        AnalysisSettings settings =
                AnalysisSettings.defaults().withWindow(Window.GAUSSIAN).withPadding(1);
        Peak quadratic = Signals.only(
                Signals.peaks(frame, settings.withPhaseInterpolation(PhaseInterpolation.QUADRATIC), Method.QIFFT));
        Peak linear = Signals.only(Signals.peaks(frame, settings, Method.QIFFT));
        assertThat(quadratic.flags()).containsExactly(PeakFlag.UNSTEADY);
        assertThat(quadratic.phaseRad()).isCloseTo(Math.atan(0.8) / 2, within(1e-4));
        assertThat(linear.phaseRad()).isNotCloseTo(Math.atan(0.8) / 2, within(1e-2));
    }

    @Test
    void gaussianCurvatureIsTheWindows() {
        // The lobe is exp(−2π²σ²d²) with σ = 0.1 frames.
        Peak peak = Signals.only(Signals.peaks(
                Signals.tone(1024, 200.3, 1, 0),
                AnalysisSettings.defaults().withWindow(Window.GAUSSIAN).withPadding(1),
                Method.QIFFT));
        assertThat(((Evidence.Parabola) peak.evidence()).halfCurvatureDb())
                .isCloseTo(-20 / Math.log(10) * 2 * Math.PI * Math.PI * 0.01, within(1e-3));
    }

    private static double estimate(double bin, double phase, AnalysisSettings settings) {
        return Signals.only(Signals.peaks(Signals.tone(8192, bin, 1, phase), settings, Method.QIFFT))
                .bin();
    }
}
