package dev.interbin.engine.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Window;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Averages in which every sample counts equally. */
class SpectrumAveragerTest {
    private static final int FRAME = 1 << 15;
    private static final List<FrequencyBand> OCTAVES = new FrequencyBand(125, 16_000).octaves(1, Bench.RATE);

    private static AverageSpectrum complete(SpectrumAverager averager, Bench sound, int hop) {
        averager.addAll(Signal.of(sound.samples()), hop);
        return averager.result().orElseThrow();
    }

    /** Sums one transform of the whole sound by Commons Math, padded to 2¹⁸ samples, over a band. */
    private static double parsevalDbfs(Complex[] bins, int samples, FrequencyBand band) {
        return 10
                * Math.log10(IntStream.range(0, bins.length / 2)
                        .filter(k -> band.contains(k * Bench.RATE / bins.length, 0))
                        .mapToDouble(k -> 4 * Math.pow(bins[k].abs(), 2) / bins.length / samples)
                        .sum());
    }

    static Stream<Bench> soundsNearTheEnds() {
        return Stream.of(
                new Bench(2).noise(-10).gain(t -> Math.exp(-40 * t)),
                new Bench(2).noise(-10).gain(t -> t < 1.9 ? 0 : Math.exp(40 * (1.9 - t))),
                new Bench(2).add(t -> t == 0 ? 1 : 0).noise(-100),
                new Bench(2).noise(-10).gain(t -> Math.exp(-40 * t)).tone(50, -50),
                new Bench(2).add(t -> 0.5 * Math.sin(2 * Math.PI * 50 / 3 * Math.expm1(3 * t))),
                new Bench(2).noise(-30).gain(t -> 1 + t));
    }

    @ParameterizedTest
    @MethodSource("soundsNearTheEnds")
    void bandsAgreeWithParsevalAndAddUpToTheMeanPower(Bench sound) {
        AverageSpectrum spectrum = complete(new SpectrumAverager(FRAME, Window.HANN, 1, Bench.RATE), sound, FRAME / 4);
        Complex[] bins = new FastFourierTransformer(DftNormalization.STANDARD)
                .transform(Arrays.copyOf(sound.samples(), 1 << 18), TransformType.FORWARD);
        for (FrequencyBand band : OCTAVES) {
            assertThat(spectrum.levelDbfs(band, Weighting.Z))
                    .isCloseTo(parsevalDbfs(bins, sound.samples().length, band), within(0.1));
        }
        double power =
                2 * Arrays.stream(sound.samples()).map(x -> x * x).average().orElseThrow();
        assertThat(spectrum.levelDbfs(FrequencyBand.ALL, Weighting.Z)).isCloseTo(10 * Math.log10(power), within(0.001));
    }

    @ParameterizedTest
    @ValueSource(ints = {9000, 40_000})
    void aMissingSampleHidesNothingAroundIt(int missing) {
        Bench clap = new Bench(2).noise(-10).gain(t -> Math.exp(-40 * t)).noise(-90);
        double power =
                2 * Arrays.stream(clap.samples()).map(x -> x * x).average().orElseThrow();
        clap.samples()[missing] = Double.NaN;
        assertThat(complete(new SpectrumAverager(FRAME, Window.HANN, 1, Bench.RATE), clap, FRAME / 4)
                        .levelDbfs(FrequencyBand.ALL, Weighting.Z))
                .isCloseTo(10 * Math.log10(power), within(0.001));
        assertThat(clap.measure(FrequencyBand.ALL, Weighting.Z).caveats()).contains(Caveat.UNEVEN_NOISE);
    }

    /** The cut at each end would put about −60 dBFS into these bands, and a Kaiser window of β = 14 about −130. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, 2, 3.1})
    void aSteadyToneLeavesTheNoiseFloorAroundIt(double seconds) {
        Bench sound = new Bench(seconds).tone(997, -1).add(t -> 0.1).noise(-146);
        AverageSpectrum spectrum = complete(SpectrumAverager.withLowLeakage(FRAME, Bench.RATE), sound, FRAME / 8);
        for (FrequencyBand band :
                List.of(new FrequencyBand(20, 970), new FrequencyBand(1025, 2000), new FrequencyBand(2000, 20_000))) {
            assertThat(spectrum.levelDbfs(band, Weighting.Z))
                    .isCloseTo(-146 + 10 * Math.log10(band.widthHz() / 24_000), within(0.6));
        }
        assertThat(spectrum.levelDbfs(new FrequencyBand(970, 1025), Weighting.Z))
                .isCloseTo(-1, within(0.01));
    }
}
