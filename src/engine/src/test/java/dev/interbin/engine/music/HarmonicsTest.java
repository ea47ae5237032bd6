package dev.interbin.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HarmonicsTest {
    private static List<Peak> peaks(double firstBin, double stiffness, double... amplitudes) {
        double[] frame = new double[4096];
        for (int h = 1; h <= amplitudes.length; h++) {
            Signals.add(frame, h * firstBin * Math.sqrt(1 + stiffness * (h * h - 1)), amplitudes[h - 1], h);
        }
        return Signals.peaks(frame, Method.FIT);
    }

    @Test
    void findsAFundamentalThatIsStrongWeakOrMissing() {
        double[][] sounds = {
            {1},
            {1, 0, 0.33, 0, 0.2},
            {0.01, 0.5, 0.3, 0.2},
            {0, 0.5, 0.3, 0.2},
            {0, 0, 0.4, 0.4, 0.4},
            {0.1, 1, 0.1, 0.3}
        };
        for (double[] amplitudes : sounds) {
            assertThat(Harmonics.of(peaks(41.3, 0, amplitudes)).orElseThrow().fundamentalHz())
                    .as(Arrays.toString(amplitudes))
                    .isCloseTo(41.3, within(1e-6));
        }
    }

    @Test
    void distortionIsTheOvertonesRmsOverTheFundamental() {
        assertThat(Harmonics.of(peaks(93.1, 0, 0.5, 0.0015, 0.002))
                        .orElseThrow()
                        .distortion()
                        .orElseThrow())
                .isCloseTo(0.005, within(1e-8));
        assertThat(Harmonics.of(peaks(93.1, 0, 0, 0.5, 0.4)).orElseThrow().distortion())
                .isEmpty();
    }

    @Test
    void numbersTheStretchedPartialsOfAStiffString() {
        List<Peak> peaks = peaks(
                24.2,
                2e-4,
                IntStream.rangeClosed(1, 14).mapToDouble(h -> 0.2 / h).toArray());
        Harmonics series = Harmonics.of(peaks).orElseThrow();
        assertThat(peaks.stream().map(peak -> series.numberOf(peak).orElse(0)))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 14).boxed().toList());
    }

    @Test
    void strayTonesBesideAHarmonicNeitherTakeItsNumberNorDetuneTheSeries() {
        double[] frame = Signals.tone(4096, 256, 0.5, 0);
        Signals.add(frame, 505.95, 1.6e-4, 1);
        Signals.add(frame, 512, 6e-5, 2);
        Signals.add(frame, 768, 6e-3, 3);
        List<Peak> peaks = Signals.peaks(frame, Method.FIT);
        Harmonics series = Harmonics.of(peaks).orElseThrow();
        assertThat(peaks.stream().map(peak -> series.numberOf(peak).orElse(0))).containsExactly(1, 0, 2, 3);
    }

    @Test
    void unrelatedTonesAndSilenceHaveNoPitch() {
        assertThat(Harmonics.of(List.of())).isEmpty();
        assertThat(Harmonics.of(Signals.peaks(Signals.add(Signals.tone(4096, 48, 0.3, 0), 148.1, 0.3, 0), Method.FIT)))
                .isEmpty();
    }

    @Test
    void combinationTonesAtWholeMultiplesDoNotTakeTheNumbersOfAStiffStringsHighPartials() {
        double[] frame = new double[8192];
        IntToDoubleFunction bin = h -> 48.6 * h * Math.sqrt(1 + 3e-4 * h * h);
        for (int h = 1; h <= 22; h++) {
            Signals.add(frame, bin.applyAsDouble(h), 0.2 / h, h);
            Signals.add(frame, bin.applyAsDouble(h / 2) + bin.applyAsDouble(h - h / 2), h >= 13 ? 0.04 / h : 0, 1);
        }
        List<Peak> peaks = Signals.peaks(frame, Method.FIT);
        Harmonics series = Harmonics.of(peaks).orElseThrow();
        assertThat(IntStream.rangeClosed(1, 22)
                        .map(h -> series.numberOf(Signals.nearest(peaks, bin.applyAsDouble(h)))
                                .orElse(0)))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 22).boxed().toList());
    }
}
