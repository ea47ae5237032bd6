package dev.interbin.engine.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LevelsTest {
    /** IEC 61672-1, table 3, at the exact frequencies 1000·10^(n/10) Hz. */
    @ParameterizedTest
    @CsvSource({
        "-20, -70.4, -14.3", "-17, -50.5, -6.2", "-15, -39.4, -3.0", "-12, -26.2, -0.8", "-10, -19.1, -0.3",
                "-6, -8.6, 0",
        "0, 0, 0", "4, 1.3, -0.3", "6, 1.0, -0.8", "9, -1.1, -3.0", "12, -6.6, -8.5", "13, -9.3, -11.2"
    })
    void weightingsAndTheirFiltersMatchTheStandardsTable(int n, double a, double c) {
        double hz = 1000 * Math.pow(10, n / 10.0);
        assertThat(Weighting.A.gainDb(hz)).isCloseTo(a, within(0.051));
        assertThat(Weighting.C.gainDb(hz)).isCloseTo(c, within(0.051));
        for (double rate : new double[] {44_100, 96_000}) {
            double[] tone = IntStream.range(0, (int) (2 * rate))
                    .mapToDouble(i -> 0.3 + Math.cos(2 * Math.PI * hz * i / rate))
                    .toArray();
            for (Weighting weighting : Weighting.values()) {
                assertThat(SoundLevelMeter.measure(tone, rate, weighting).equivalentDbfs())
                        .isCloseTo(weighting.gainDb(hz), within(0.05));
            }
        }
    }

    /** IEC 61672-1, table 4: the highest levels for bursts of 4 kHz, relative to the steady tone. */
    @ParameterizedTest
    @CsvSource({"1, 0, -2.0", "0.2, -1.0, -7.4", "0.05, -4.8, -13.1", "0.002, -18.0, -27.0"})
    void tonebursts(double seconds, double fast, double slow) {
        double[] burst = new Bench(2)
                .add(t -> t >= 0.5 && t < 0.5 + seconds ? Math.sin(2 * Math.PI * 4000 * t) : 0)
                .samples();
        SoundLevels levels = SoundLevelMeter.measure(burst, Bench.RATE, Weighting.Z);
        assertThat(levels.fastMaxDbfs()).isCloseTo(fast, within(0.06));
        assertThat(levels.slowMaxDbfs()).isCloseTo(slow, within(0.06));
        assertThat(levels.equivalentDbfs()).isCloseTo(10 * Math.log10(seconds / 2), within(0.01));
        assertThat(levels.slowMaxDbfs() - levels.slowDbfs()).isCloseTo(4.343 * (1.5 - seconds), within(0.02));
    }

    /** IEC 61260-1, annex A and table E.1. */
    @Test
    void bandsHaveTheStandardsCentresAndTile() {
        List<FrequencyBand> thirds = FrequencyBand.AUDIO.octaves(3, 48_000);
        assertThat(thirds).hasSize(31);
        assertThat(thirds.get(0).centreHz()).isCloseTo(19.953, within(0.001));
        assertThat(thirds.get(17).lowHz()).isCloseTo(891.25, within(0.01));
        assertThat(thirds.get(30).centreHz()).isCloseTo(19_953, within(1.0));
        assertThat(FrequencyBand.AUDIO.octaves(1, 48_000).stream().map(band -> Math.round(band.centreHz())))
                .containsExactly(32L, 63L, 126L, 251L, 501L, 1000L, 1995L, 3981L, 7943L, 15_849L);
        for (int perOctave : List.of(6, 12, 24)) {
            List<FrequencyBand> bands = new FrequencyBand(1000, 2000).octaves(perOctave, 48_000);
            assertThat(bands).hasSize(perOctave);
            assertThat(bands.get(0).lowHz()).isCloseTo(1000, within(1e-9));
            assertThat(bands.get(1).lowHz()).isCloseTo(bands.get(0).highHz(), within(1e-9));
        }
    }

    /** White noise of variance σ² has the one-sided density 2σ² / rate. */
    @ParameterizedTest
    @EnumSource(Window.class)
    void densityIsTheSameUnderEveryWindowAndAToneReadsItsLevel(Window window) {
        AverageSpectrum spectrum = SpectrumAverager.average(
                new Bench(4).noise(-40).tone(6000, -6).samples(),
                Bench.RATE,
                AnalysisSettings.defaults()
                        .withFrameLength(512)
                        .withWindow(window)
                        .withPadding(1));
        double mean = IntStream.range(128, 256)
                .mapToDouble(k -> Math.pow(10, spectrum.densityDbfsPerHz(k) / 10))
                .average()
                .orElseThrow();
        assertThat(10 * Math.log10(mean)).isCloseTo(10 * Math.log10(2 * 0.5e-4 / 48_000) + 3.0103, within(0.1));
        assertThat(spectrum.meanDbfs(64)).isCloseTo(-6, within(0.01));
        assertThat(spectrum.levelDbfs(FrequencyBand.ALL, Weighting.Z)).isCloseTo(Bench.sumDb(-6, -40), within(0.01));
    }

    @Test
    void dcIsNotDoubled() {
        AverageSpectrum spectrum = SpectrumAverager.average(
                new Bench(0.01).add(t -> 0.5).samples(),
                Bench.RATE,
                AnalysisSettings.defaults().withWindow(Window.RECTANGULAR).withPadding(1));
        assertThat(spectrum.meanDbfs(0)).isCloseTo(20 * Math.log10(0.5), within(1e-9));
        assertThat(spectrum.densityDbfsPerHz(0)).isCloseTo(10 * Math.log10(2 * 0.25 / 100), within(1e-9));
    }

    @Test
    void pinkNoiseHasTheSameLevelInEveryBand() {
        int length = 1 << 18;
        AverageSpectrum spectrum = SpectrumAverager.average(
                PinkNoise.period(length, Bench.RATE, 1),
                Bench.RATE,
                AnalysisSettings.defaults()
                        .withFrameLength(length)
                        .withWindow(Window.RECTANGULAR)
                        .withPadding(1));
        for (FrequencyBand band : FrequencyBand.AUDIO.octaves(3, Bench.RATE)) {
            assertThat(spectrum.levelDbfs(band, Weighting.Z))
                    .isCloseTo(10 * Math.log10(0.1 / Math.log10(2400)), within(0.01));
        }
    }

    @Test
    void calibrationMakesTheKnownSoundReadItsLevel() {
        Calibration calibration = Calibration.from(-20, 94, Calibration.Unit.SPL);
        assertThat(calibration.level(-50)).isEqualTo(64);
        assertThat(calibration.level(Units.SILENCE_DBFS)).isNaN();
    }
}
