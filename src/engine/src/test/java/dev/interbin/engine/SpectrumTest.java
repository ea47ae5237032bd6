package dev.interbin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    @Test
    void agreesWithCommonsMath() {
        double[] samples = Signals.addNoise(new double[512], 0.3, new Random(1));
        Complex[] expected =
                new FastFourierTransformer(DftNormalization.STANDARD).transform(samples, TransformType.FORWARD);
        Spectrum spectrum = Spectrum.of(samples, 8000, Window.RECTANGULAR, 1);
        for (int k = 1; k < 256; k++) {
            assertThat(spectrum.amplitude(k)).isCloseTo(expected[k].abs() / 256, within(1e-14));
            assertThat(Units.wrapPhase(spectrum.phaseRad(k) - expected[k].getArgument() - Math.PI * k))
                    .isCloseTo(0, within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 17, 100, 211, 1009})
    void agreesWithTheDefinitionAtAnyLengthAndBetweenBins(int length) {
        double[] samples = Signals.addNoise(new double[length], 0.3, new Random(length));
        Spectrum plain = Spectrum.of(samples, length, Window.RECTANGULAR, 1);
        Spectrum padded = Spectrum.of(samples, length, Window.RECTANGULAR, 2);
        for (int k = 0; k < plain.size(); k++) {
            double halving = k == 0 || 2 * k == length ? 2 : 1;
            assertThat(complex(plain.point(k))
                            .multiply(halving)
                            .subtract(dtft(samples, k))
                            .abs())
                    .isLessThan(1e-12);
            assertThat(complex(padded.interpolate(k + 0.37))
                            .subtract(dtft(samples, k + 0.37))
                            .abs())
                    .isLessThan(1e-10);
        }
    }

    @ParameterizedTest
    @EnumSource
    void fullScaleSineReadsZeroUnderEveryWindowAndPadding(Window window) {
        for (int padding : new int[] {1, 3, 16}) {
            Spectrum spectrum = Spectrum.of(Signals.tone(1000, 250, 1, 0.7), 1000, window, padding);
            assertThat(spectrum.magnitudeDbfs(250 * padding)).isCloseTo(0, within(1e-6));
            assertThat(spectrum.phaseRad(250 * padding)).isCloseTo(0.7, within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource
    void dcAndNyquistAreNotDoubled(Window window) {
        Spectrum spectrum = Spectrum.of(Signals.add(Signals.tone(256, 128, 0.05, 0), 0, 0.25, 0), 256, window, 1);
        assertThat(spectrum.magnitudeDbfs(128)).isCloseTo(-26.0206, within(1e-4));
        assertThat(spectrum.magnitudeDbfs(0)).isCloseTo(-12.0412, within(1e-4));
    }

    /** From scipy.signal.get_window(name, 8)[1], with ("gaussian", 0.8) and ("kaiser", 14). */
    @ParameterizedTest
    @CsvSource({
        "RECTANGULAR,1.000000000000000",
        "HANN,0.146446609406726",
        "HAMMING,0.214730880654188",
        "BLACKMAN,0.066446609406726",
        "BLACKMAN_HARRIS,0.021735837018680",
        "GAUSSIAN,0.000883826306935",
        "KAISER,0.010800668485909",
        "FLAT_TOP,-0.026872193286335"
    })
    void windowsAgreeWithScipy(Window window, double second) {
        assertThat(window.coefficients(8)[1]).isCloseTo(second, within(1e-12));
    }

    @Property(seed = "1", tries = 60)
    void inverseUndoesForward(
            @ForAll @IntRange(min = 1, max = 700) int length, @ForAll @IntRange(min = 1, max = 4) int padding) {
        double[] samples = Signals.addNoise(new double[length], 0.3, new Random(length));
        assertThat(Spectrum.of(samples, 8000, Window.RECTANGULAR, padding).inverse())
                .containsExactly(samples, within(1e-12));
    }

    private static Complex complex(SpectralPoint point) {
        return ComplexUtils.polar2Complex(point.amplitude(), point.phaseRad());
    }

    private static Complex dtft(double[] samples, double bin) {
        Complex sum = Complex.ZERO;
        for (int n = 0; n < samples.length; n++) {
            double angle = -2 * Math.PI * bin * (n - samples.length / 2) / samples.length;
            sum = sum.add(
                    ComplexUtils.polar2Complex(2.0 / samples.length, angle).multiply(samples[n]));
        }
        return sum;
    }
}
