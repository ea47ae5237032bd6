package dev.interbin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnalyserTest {
    private static final AnalysisSettings DEFAULTS = AnalysisSettings.defaults();

    @ParameterizedTest
    @EnumSource
    void oneCleanToneGivesOneRowUnderEveryMethodAndPadding(Window window) {
        for (Method method : Method.values()) {
            for (int padding : new int[] {1, 2, 5}) {
                for (double margin : new double[] {13.5, Double.NEGATIVE_INFINITY}) {
                    AnalysisSettings settings =
                            DEFAULTS.withWindow(window).withPadding(padding).withNoiseMarginDb(margin);
                    for (double bin : new double[] {100, 100.5, 100.03, 100.27, 12.8, 490.61}) {
                        assertThat(Signals.peaks(Signals.tone(1024, bin, 0.5, bin), settings, method))
                                .as("%s at %s with %s", method, bin, settings)
                                .singleElement()
                                .satisfies(peak -> assertThat(peak.bin()).isCloseTo(bin, within(0.51)))
                                .satisfies(
                                        peak -> assertThat(peak.magnitudeDbfs()).isCloseTo(-6.02, within(4.0)))
                                .satisfies(peak -> assertThat(peak.flags()).isEmpty());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "BIN", mode = EnumSource.Mode.EXCLUDE)
    void toneExactlyBetweenTwoBinsKeepsItsLevel(Method method) {
        Peak peak = Signals.only(Signals.peaks(Signals.tone(2000, 400.5, 1, -2), method));
        assertThat(peak.frequencyHz()).isCloseTo(400.5, within(1e-3));
        assertThat(peak.magnitudeDbfs()).isCloseTo(0, within(0.04));
        assertThat(peak.phaseRad()).isCloseTo(-2, within(0.005));
    }

    @ParameterizedTest
    @EnumSource
    void alternatingSamplesAreOnePeakAtNyquistAndAnOffsetIsNone(Method method) {
        Peak peak = Signals.only(Signals.peaks(Signals.add(Signals.tone(256, 128, 0.05, 0), 0, 0.3, 0), method));
        assertThat(peak.frequencyHz()).isCloseTo(128, within(1e-9));
        assertThat(peak.magnitudeDbfs()).isCloseTo(-26.0206, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void noiseAndSilenceGiveNoPeaksUnlessTheMarginIsOff(Method method) {
        Random random = new Random(2);
        int found = 0;
        for (int i = 0; i < 100; i++) {
            found += Signals.peaks(Signals.addNoise(new double[2048], 0.1, random), method)
                    .size();
            found += Signals.peaks(Signals.pink(2048, 0.1, random), method).size();
        }
        assertThat(found).isLessThan(20);
        AnalysisSettings open = DEFAULTS.withNoiseMarginDb(Double.NEGATIVE_INFINITY);
        assertThat(Signals.peaks(new double[512], open.withThresholdDbfs(-400), method))
                .isEmpty();
        assertThat(Signals.peaks(Signals.addNoise(new double[2048], 0.1, random), open, method))
                .hasSizeGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource
    void keepsTheStrongestPeaksAboveTheThresholdInOrderOfFrequency(Method method) {
        double[] frame = Signals.add(Signals.add(Signals.tone(2048, 100, 0.01, 0), 300, 0.1, 1), 700, 0.5, 2);
        for (AnalysisSettings settings : List.of(DEFAULTS.withMaxPeaks(2), DEFAULTS.withThresholdDbfs(-39))) {
            assertThat(Signals.peaks(frame, settings, method))
                    .extracting(peak -> Math.round(peak.bin()))
                    .containsExactly(300L, 700L);
        }
    }

    @ParameterizedTest
    @EnumSource
    void noiseThatEndsInACliffGivesNoRowOfPeaks(Method method) {
        Random random = new Random(12);
        int found = 0;
        for (int i = 0; i < 20; i++) {
            double[] frame = Signals.addNoise(new double[1024], 1e-6, random);
            for (double bin = 0.3; bin < 300 + i; bin += 0.43) {
                Signals.add(frame, bin, 1e-3 * random.nextGaussian(), 7 * random.nextDouble());
            }
            found += Signals.peaks(frame, method).size();
        }
        assertThat(found).isLessThan(20);
    }

    @Test
    void lowLeakageWindowShowsAWeakToneBesideAStrongOne() {
        double[] frame = Signals.add(Signals.tone(4096, 500.4, 1, 0), 520.2, Units.toAmplitude(-100), 1);
        assertThat(Signals.peaks(frame, DEFAULTS.withWindow(Window.GAUSSIAN), Method.QIFFT))
                .extracting(peak -> Math.round(peak.magnitudeDbfs()))
                .containsExactly(0L, -100L);
    }

    @Property(seed = "3", tries = 60)
    void scalingChangesOnlyTheAmplitude(
            @ForAll Method method,
            @ForAll @DoubleRange(min = 20, max = 230) double bin,
            @ForAll @DoubleRange(min = 0.01, max = 50) double gain) {
        Peak plain = Signals.only(Signals.peaks(Signals.tone(501, bin + 0.003, 1, 1), method));
        Peak scaled = Signals.only(Signals.peaks(Signals.tone(501, bin + 0.003, gain, 1), method));
        assertThat(scaled.bin()).isCloseTo(plain.bin(), within(1e-9));
        assertThat(scaled.amplitude()).isCloseTo(gain * plain.amplitude(), withinPercentage(1e-7));
    }

    @Property(seed = "4", tries = 60)
    void timeShiftAdvancesOnlyThePhase(
            @ForAll @DoubleRange(min = 200, max = 300) double bin, @ForAll @IntRange(max = 999) int start) {
        double[] samples = IntStream.range(0, 2000)
                .mapToDouble(n -> Math.cos(2 * Math.PI * bin * n / 1001))
                .toArray();
        Analysis analysis = new Analyser(DEFAULTS.withFrameLength(1001)).analyse(samples, start, 1001);
        assertThat(analysis.timeSeconds()).isEqualTo((start + 500) / 1001.0);
        assertThat(analysis.peaks()).hasSize(2).allSatisfy(peak -> {
            assertThat(Units.wrapPhase(peak.phaseRad() - 2 * Math.PI * bin * analysis.timeSeconds()))
                    .isCloseTo(0, within(0.005));
            assertThat(Math.abs(peak.frequencyHz() - bin)).isLessThan(analysis.errorBoundHz(peak));
            assertThat(analysis.errorBoundHz(peak)).isLessThan(0.003);
        });
    }

    @Test
    void analysesWholeFramesOneHopApart() {
        Analyser analyser = new Analyser(DEFAULTS.withFrameLength(100).withHopSamples(30));
        assertThat(analyser.analyseAll(new double[189], 10).map(Analysis::timeSeconds))
                .containsExactly(5.0, 8.0, 11.0);
    }

    @ParameterizedTest
    @EnumSource
    void inputShorterThanAFrameIsOneFrameOfItsOwnLength(Window window) {
        Analyser analyser = new Analyser(DEFAULTS.withWindow(window).withMethods(Method.values()));
        for (int length = 1; length < 40; length++) {
            Analysis analysis = analyser.analyse(Signals.tone(length, length / 4.1, 0.5, 1), 8000);
            assertThat(analysis.unwindowed().size()).isEqualTo(length / 2 + 1);
            assertThat(analysis.peaks())
                    .allSatisfy(peak -> assertThat(peak.amplitude() + peak.phaseRad() + peak.bin())
                            .isFinite());
        }
    }

    @Test
    void refusesBadInputByName() {
        Analyser analyser = new Analyser(DEFAULTS);
        assertThatThrownBy(() -> analyser.analyse(new double[] {Double.NaN, 0, 0, 0}, 8000))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> analyser.analyse(new double[0], 8000)).hasMessageContaining("no samples");
        assertThatThrownBy(() -> DEFAULTS.withFrameLength(15)).hasMessageContaining("from 16 to 1048576");
    }
}
