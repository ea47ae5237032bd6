package dev.interbin.engine.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The synthetic cases of EBU Tech 3341 and 3342, with the tolerances that those give or tighter ones. */
class LoudnessTest {
    /** Returns a tone of 1 kHz from pairs of seconds and dBFS. */
    private static double[] tone(double rateHz, double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, (int) Math.round(pairs[2 * i] * rateHz))
                        .mapToDouble(
                                n -> Units.toAmplitude(pairs[2 * i + 1]) * Math.sin(2 * Math.PI * 1000 * n / rateHz)))
                .toArray();
    }

    private static Loudness stereo(double rateHz, String pairs) {
        double[] tone = tone(
                rateHz,
                Arrays.stream(pairs.split(" ")).mapToDouble(Double::parseDouble).toArray());
        return LoudnessMeter.measure(new double[][] {tone, tone}, rateHz);
    }

    @ParameterizedTest
    @CsvSource({
        "20 -23, -23",
        "20 -33, -33",
        "10 -36 60 -23 10 -36, -23",
        "10 -72 10 -36 60 -23 10 -36 10 -72, -23",
        "20 -26 20.1 -20 20 -26, -23"
    })
    void integratedLoudnessOfCases1To5(String pairs, double lufs) {
        assertThat(stereo(48_000, pairs).integratedLufs()).isCloseTo(lufs, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {8000, 11_025, 44_100, 192_000})
    void anyRateReadsAlike(double rateHz) {
        assertThat(stereo(rateHz, "2 -23").integratedLufs()).isCloseTo(-23, within(0.02));
    }

    @Test
    void surroundsCountMoreAndTheLowFrequencyChannelNotAtAllInCase6() {
        double[][] channels = DoubleStream.of(-28, -28, -24, 0, -30, -30)
                .mapToObj(dbfs -> tone(48_000, 2, dbfs))
                .toArray(double[][]::new);
        assertThat(LoudnessMeter.measure(channels, 48_000).integratedLufs()).isCloseTo(-23, within(0.05));
    }

    @Test
    void shortTermAndMomentaryLoudnessOfCases9To13() {
        assertThat(stereo(48_000, "1.34 -20 1.66 -30 1.34 -20 1.66 -30 0.7 -20").shortTermLufs())
                .isCloseTo(-23, within(0.05));
        assertThat(stereo(48_000, "0.18 -20 0.22 -30 0.18 -20 0.22 -30 0.1 -20").momentaryLufs())
                .isCloseTo(-23, within(0.05));
        assertThat(stereo(48_000, "0.45 -400 3 -23 1 -400").shortTermMaxLufs()).isCloseTo(-23, within(0.05));
        assertThat(stereo(48_000, "0.06 -400 0.4 -23 1 -400").momentaryMaxLufs())
                .isCloseTo(-23, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"20 -20 20 -30, 10", "20 -20 20 -15, 5", "20 -40 20 -20, 20", "20 -50 20 -35 20 -20 20 -35 20 -50, 15"})
    void loudnessRangeOfCases1To4(String pairs, double lu) {
        assertThat(stereo(16_000, pairs).rangeLu()).isCloseTo(lu, within(0.05));
    }

    @Test
    void silenceAndAShortSoundHaveNoLoudness() {
        assertThat(stereo(48_000, "2 -400").integratedLufs()).isNaN();
        assertThat(stereo(48_000, "0.3 -23").integratedLufs()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"4, 0, 0.5", "4, 45, 0.5", "6, 60, 0.5", "8, 67.5, 0.5", "4, 45, 1.41"})
    void truePeakOfCases15To19(int period, double degrees, double amplitude) {
        double[] samples = Windows.fade(
                IntStream.range(0, 4800)
                        .mapToDouble(n -> amplitude * Math.sin(2 * Math.PI * n / period + Math.toRadians(degrees)))
                        .toArray(),
                480,
                480);
        PeakMeter meter = new PeakMeter();
        meter.write(samples, 0, samples.length);
        assertThat(meter.truePeakDbfs()).isCloseTo(Units.toDecibels(amplitude), within(0.05));
    }
}
