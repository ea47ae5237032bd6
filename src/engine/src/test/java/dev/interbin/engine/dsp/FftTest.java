package dev.interbin.engine.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
    private static double[] noise(Fft fft) {
        return new Random(fft.length()).doubles(fft.newBuffer().length, -1, 1).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1 << 12, 1 << 13, 1 << 14, 1 << 15, 1 << 16, 1 << 17})
    void fourStepsAgreeWithJTransformsInEveryBinToRounding(int length) {
        Fft fft = new FourStepFft(length);
        double[] expected = noise(fft);
        new LibraryFft(length).forward(expected);
        // Nothing may be left over from the frame before.
        double[] earlier = fft.newBuffer();
        Arrays.fill(earlier, Double.NaN);
        fft.transform(earlier);
        assertThat(fft.real(0)).isNaN();

        double[] pairs = noise(fft);
        double[] powers = new double[length / 2 + 1];
        fft.forward(pairs);
        fft.powers(powers);

        double worst = 0;
        for (int k = 0; k <= length / 2; k++) {
            double real = expected[2 * k];
            double imaginary = expected[2 * k + 1];
            worst = Math.max(worst, Math.hypot(pairs[2 * k] - real, pairs[2 * k + 1] - imaginary));
            worst = Math.max(worst, Math.hypot(fft.real(k) - real, fft.imaginary(k) - imaginary));
            worst = Math.max(worst, Math.abs(Math.sqrt(powers[k]) - Math.hypot(real, imaginary)));
        }
        assertThat(worst / Math.sqrt(length)).isLessThan(2e-15);
        assertThat(new double[] {pairs[1], pairs[length + 1]}).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 1000, 1 << 11, 1 << 13})
    void binsAreThoseOfTheDefinitionAndLeadBackToTheSamples(int length) {
        Fft fft = Ffts.of(length);
        double[] samples = noise(fft);
        double[] pairs = samples.clone();
        fft.forward(pairs);

        for (int k : new int[] {0, 1, length / 3, length / 2 - 1, length / 2}) {
            double real = 0;
            double imaginary = 0;
            for (int n = 0; n < length; n++) {
                double angle = 2 * Math.PI * (k * n % length) / length;
                real += samples[n] * Math.cos(angle);
                imaginary -= samples[n] * Math.sin(angle);
            }
            assertThat(fft.real(k)).isCloseTo(real, within(1e-11));
            assertThat(fft.imaginary(k)).isCloseTo(imaginary, within(1e-11));
        }
        fft.inverse(pairs);
        assertThat(Arrays.copyOf(pairs, length)).containsExactly(Arrays.copyOf(samples, length), within(1e-14));
    }
}
