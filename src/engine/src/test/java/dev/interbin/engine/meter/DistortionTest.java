package dev.interbin.engine.meter;

import static dev.interbin.engine.meter.Bench.figure;
import static dev.interbin.engine.meter.Bench.sumDb;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistortionTest {
    /** The share of white noise at 48 kHz that lies from 20 Hz to 20 kHz. */
    private static final double IN_BAND_DB = 10 * Math.log10(19_980 / 24_000.0);

    @ParameterizedTest
    @ValueSource(doubles = {20, 61.3, 997, 1000, 6543.2})
    void givesEveryFigureAtAnyFrequency(double hz) {
        Measurement result = new Bench(1)
                .drifting(hz, 0, -6, -70, -76)
                .noise(-80)
                .add(t -> 0.1)
                .measure();
        double noise = -74 + IN_BAND_DB;
        double all = sumDb(-70, -76, noise);
        assertThat(result.tones().get(0).frequencyHz()).isCloseTo(hz, within(1e-4));
        assertThat(result.tones().get(0).levelDbfs()).isCloseTo(-6, within(1e-3));
        assertThat(figure(result.thd())).isCloseTo(sumDb(-70, -76), within(0.1));
        assertThat(result.thdNoiseDb().orElseThrow()).isCloseTo(all, within(0.1));
        assertThat(result.snrDb().orElseThrow()).isCloseTo(-noise, within(0.1));
        assertThat(figure(result.sfdr())).isCloseTo(70, within(0.1));
        assertThat(result.enobBits().orElseThrow()).isCloseTo((6 - sumDb(-70, -76, -74) - 1.761) / 6.021, within(0.02));
        assertThat(result.products()).hasSize(2);
        assertThat(result.caveats()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 47, 440, 997, 5000})
    void readsFiveCyclesWithAnOffsetDownToMinus140(double hz) {
        Measurement result = new Bench(5 / hz)
                .drifting(hz, 0.01, -3, -140, -146)
                .noise(-185)
                .add(t -> -0.2)
                .measure();
        assertThat(figure(result.thd())).isCloseTo(sumDb(-140, -146), within(0.1));
        assertThat(result.tones().get(0).levelDbfs()).isCloseTo(-3, within(1e-3));
    }

    @Test
    void givesBackTheNoiseThatAThousandHarmonicsTakeFromFiveCycles() {
        Measurement result = new Bench(0.25).tone(20, 0).noise(-90).measure();
        assertThat(result.snrDb().orElseThrow()).isCloseTo(90 - IN_BAND_DB, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1})
    void followsASourceThatDrifts(double hzPerSecond) {
        Measurement result =
                new Bench(4).drifting(1000, hzPerSecond, 0, -140).noise(-140).measure();
        assertThat(result.tones().get(0).frequencyHz()).isCloseTo(1000 + 2 * hzPerSecond, within(1e-3));
        assertThat(figure(result.thd())).isCloseTo(-140, within(0.1));
        assertThat(result.snrDb().orElseThrow()).isCloseTo(140 - IN_BAND_DB, within(0.1));
    }

    /** Rounding and dither leave a quarter of a step squared: 10·log₁₀(½·2³⁰·4) − 1 = 92.32 dB. */
    @Test
    void ditheredSixteenBitsReadTheirTheory() {
        Measurement result = new Bench(2).tone(997, -1).dithered(16).measure(FrequencyBand.ALL, Weighting.Z);
        assertThat(result.sinadDb().orElseThrow()).isCloseTo(92.32, within(0.06));
        assertThat(result.enobBits().orElseThrow()).isCloseTo(16 - Math.log(3) / Math.log(4), within(0.01));
    }

    @Test
    void effectiveBitsIgnoreBandAndWeightingAndNeverExceedTheWordLength() {
        Bench dithered = new Bench(1).tone(997, -1).dithered(16);
        assertThat(dithered.measure(new FrequencyBand(300, 3400), Weighting.A)
                        .enobBits()
                        .orElseThrow())
                .isCloseTo(16 - Math.log(3) / Math.log(4), within(0.02));
        // With only 48 samples in a period, some of these tones have less than the average rounding error.
        assertThat(IntStream.range(0, 20)
                        .mapToDouble(i -> new Bench(0.05)
                                .tone(1000, -1 - 0.1 * i)
                                .shape(x -> Math.rint(32_768 * x) / 32_768)
                                .measure()
                                .enobBits()
                                .orElseThrow())
                        .max())
                .hasValue(16);
        assertThat(new Bench(0.1)
                        .add(t -> 0.5 * Math.cos(2 * Math.PI * 12_000 * t))
                        .measure()
                        .enobBits())
                .isEmpty();
    }

    /** The noise is twice as strong in the first and the last 0.3 s, which is too little to be trimmed. */
    @ParameterizedTest
    @ValueSource(doubles = {1.2, 3})
    void noiseNearTheEndsCountsLikeTheRest(double seconds) {
        Measurement result = new Bench(seconds)
                .noise(-90)
                .gain(t -> Math.min(t, seconds - t) < 0.3 ? Math.sqrt(2) : 1)
                .tone(997, 0)
                .measure();
        assertThat(result.caveats()).isEmpty();
        assertThat(result.snrDb().orElseThrow())
                .isCloseTo(90 - IN_BAND_DB - 10 * Math.log10(1 + 0.6 / seconds), within(0.15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.4, 2.9})
    void withoutAToneTheNoiseIsTheMeanPowerOfAllSamples(double start) {
        Bench clap = new Bench(3).noise(-10).gain(t -> t < start ? 0 : Math.exp(40 * (start - t)));
        double power =
                2 * Arrays.stream(clap.samples()).map(x -> x * x).average().orElseThrow();
        assertThat(clap.measure(FrequencyBand.ALL, Weighting.Z)
                        .noise()
                        .orElseThrow()
                        .dbfs())
                .isCloseTo(10 * Math.log10(power), within(0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5})
    void anOffsetThatSettlesStaysOutOfTheBandAndIsMentioned(double timeConstant) {
        Measurement result = new Bench(2)
                .tone(1000, -42)
                .add(t -> 0.3 * Math.exp(-t / timeConstant))
                .noise(-110)
                .measure();
        assertThat(result.snrDb().orElseThrow()).isCloseTo(68 - IN_BAND_DB, within(0.1));
        assertThat(result.caveats()).contains(timeConstant < 0.2 ? Caveat.TRIMMED : Caveat.DRIFTING_OFFSET);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.02", "1, 0.5", "3, 1.5"})
    void oneMissingSampleLeavesTheRestOfAShortSound(double seconds, double at) {
        Bench tone = new Bench(seconds).drifting(997, 0, -6, -60).noise(-130);
        Bench hiss = new Bench(seconds).noise(-30);
        Stream.of(tone, hiss).forEach(sound -> sound.samples()[(int) (at * Bench.RATE)] = Double.NaN);
        assertThat(figure(tone.measure().thd())).isCloseTo(-60, within(0.02));
        assertThat(tone.measure().caveats()).containsAnyOf(Caveat.INTERRUPTED, Caveat.TRIMMED);
        Measurement.Noise noise = hiss.measure().noise().orElseThrow();
        assertThat(noise.dbfs()).isCloseTo(-30 + IN_BAND_DB, within(3 * noise.deviationDb()));
    }

    /** The levels of G.711, from its tables of segments: the first level of each, and its step, in 16-bit units. */
    @ParameterizedTest
    @CsvSource({
        "'0 132 396 924 1980 4092 8316 16764', '8 16 32 64 128 256 512 1024'",
        "'8 264 528 1056 2112 4224 8448 16896', '16 16 32 64 128 256 512 1024'"
    })
    void compandedTonesAreClippedOnlyIfTheyAre(String firstLevels, String steps) {
        double[] levels = IntStream.range(0, 128)
                .mapToDouble(code -> (Double.parseDouble(firstLevels.split(" ")[code / 16])
                                + code % 16 * Double.parseDouble(steps.split(" ")[code / 16]))
                        / 32_768)
                .toArray();
        DoubleUnaryOperator nearest = x -> Math.copySign(
                Arrays.stream(levels)
                        .reduce((a, b) -> Math.abs(b - Math.abs(x)) < Math.abs(a - Math.abs(x)) ? b : a)
                        .orElseThrow(),
                x);
        for (double dbfs = -40; dbfs < 0; dbfs += 3.3) {
            assertThat(new Bench(0.2).tone(1004, dbfs).shape(nearest).measure().caveats())
                    .doesNotContain(Caveat.CLIPPED);
        }
        assertThat(new Bench(0.2).tone(1004, 1).shape(nearest).measure().caveats())
                .contains(Caveat.CLIPPED);
    }

    @Test
    void bandAndWeightingDecideWhatCounts() {
        Bench bench = new Bench(1).drifting(7000, 0, 0, -60, -50).tone(100, -70);
        assertThat(figure(bench.measure().thd())).isCloseTo(-60, within(0.01));
        assertThat(figure(bench.measure(FrequencyBand.ALL, Weighting.Z).thd()))
                .isCloseTo(sumDb(-60, -50), within(0.01));
        assertThat(bench.measure(FrequencyBand.AUDIO, Weighting.A).snrDb().orElseThrow())
                .isCloseTo(89.1, within(0.06));
        assertThat(bench.measure(new FrequencyBand(200, 10_000), Weighting.Z).thd())
                .isEmpty();
    }

    @Test
    void humIsTheSpurButStaysOutOfTheHarmonicsAndSoundBeyondTheBandOutOfTheNoise() {
        Measurement result =
                new Bench(1).drifting(997, 0, 0, -140).tone(50.3, -60).measure();
        assertThat(figure(result.thd())).isCloseTo(-140, within(0.05));
        assertThat(figure(result.sfdr())).isCloseTo(60, within(0.05));
        assertThat(result.spur().orElseThrow().frequencyHz()).isCloseTo(50.3, within(0.05));
        assertThat(new Bench(1)
                        .tone(997, 0)
                        .tone(21_000.5, -30)
                        .noise(-120)
                        .measure()
                        .snrDb()
                        .orElseThrow())
                .isCloseTo(120 - IN_BAND_DB, within(0.15));
    }

    @Test
    void harmonicsTooWeakSinglyCountTogether() {
        double[] levels = new double[300];
        Arrays.fill(levels, -130);
        Measurement result = new Bench(1).drifting(50, 0, 0, levels).noise(-98).measure();
        assertThat(figure(result.thd())).isCloseTo(sumDb(levels), within(0.4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 300, 997, 9000})
    void harmonicsLostInTheNoiseGiveALimitThatHolds(double hz) {
        Measurement result = new Bench(0.5).drifting(hz, 0, 0, -125).noise(-80).measure();
        assertThat(result.thd().orElseThrow().isLimit()).isTrue();
        assertThat(result.thd().orElseThrow().db()).isBetween(-125.0, -90.0);
        assertThat(result.sfdr().orElseThrow().isLimit()).isTrue();
        assertThat(result.sfdr().orElseThrow().db()).isBetween(100.0, 125.0);
    }

    @ParameterizedTest
    @CsvSource({"100, 0.05, 1e-9", "997, 1, 1e-9", "997, 2, 0.01", "50, 4, 0.7"})
    void leavesOutSilenceAndFades(double hz, double seconds, double fade) {
        Measurement result = new Bench(seconds + 1)
                .drifting(hz, 0, -6, -80)
                .gain(t -> Math.max(0, Math.min(1, Math.min(t - 0.3, 0.3 + seconds - t) / fade)))
                .noise(-116)
                .add(t -> 0.01)
                .measure();
        assertThat(result.caveats()).containsExactly(Caveat.TRIMMED);
        assertThat(result.fromSeconds()).isBetween(0.299 + fade, 0.3 + fade + seconds / 5);
        assertThat(result.tones().get(0).levelDbfs()).isCloseTo(-6, within(0.001));
        assertThat(figure(result.thd())).isCloseTo(-80, within(0.1));
        assertThat(result.snrDb().orElseThrow()).isCloseTo(110 - IN_BAND_DB, within(0.3));
    }

    @Test
    void noticesClippingAtAnyLevelButNotAFullScaleSine() {
        assertThat(new Bench(0.3)
                        .tone(1000, 0.1)
                        .shape(x -> Math.max(-1, Math.min(1, x)))
                        .measure()
                        .caveats())
                .contains(Caveat.CLIPPED);
        assertThat(new Bench(0.3)
                        .tone(997, -6)
                        .shape(x -> Math.min(0.45, x))
                        .measure()
                        .caveats())
                .contains(Caveat.CLIPPED);
        assertThat(new Bench(0.3)
                        .tone(50, -0.001)
                        .shape(x -> Math.rint(32_768 * x) / 32_768)
                        .measure()
                        .caveats())
                .isEmpty();
    }

    @Test
    void samplesThatMeetAtTheTopByChanceAreNotClipping() {
        double[] mains = IntStream.range(0, 40_000)
                .mapToDouble(n -> 2 * Math.PI * 49.996 * n / 400)
                .map(phase -> Math.rint(1900 * (Math.cos(phase) + 0.012 * Math.sin(3 * phase))) / 32_768)
                .toArray();
        assertThat(Distortion.measure(mains, 400).caveats()).doesNotContain(Caveat.CLIPPED);
    }

    @Test
    void anOffsetMayComeAndGoWithTheTone() {
        Measurement result = new Bench(1)
                .drifting(600, 0, -30, -80)
                .add(t -> 0.1)
                .gain(t -> t > 0.3 && t < 0.4 ? 1 : 0)
                .noise(-140)
                .measure();
        assertThat(figure(result.thd())).isCloseTo(-80, within(0.1));
    }

    @Test
    void aHarmonicJustOutsideTheBandStaysOutsideInFiveCycles() {
        assertThat(figure(new Bench(5 / 6809.0)
                        .drifting(6809, 0, -6, -65, -65)
                        .measure()
                        .thd()))
                .isCloseTo(-65, within(0.01));
    }

    @Test
    void theTopOfADecayIsNoBurst() {
        assertThat(new Bench(1)
                        .tone(880, -6)
                        .gain(t -> Math.exp(-8 * t))
                        .measure()
                        .signal())
                .isEqualTo(TestSignal.NONE);
    }

    @Test
    void whatIsNoSteadyToneHasOnlyALevel() {
        List<Bench> sounds = List.of(
                new Bench(1).noise(-6),
                new Bench(2).add(t -> 0.5 * Math.cos(2 * Math.PI * (100 + 2000 * t) * t)),
                new Bench(2).add(t -> 0.5 * Math.cos(2 * Math.PI * 440 * t + 1.5 * Math.sin(2 * Math.PI * 5.5 * t))),
                new Bench(2).tone(440, -9).tone(444, -9));
        for (Bench sound : sounds) {
            Measurement result = sound.measure(FrequencyBand.ALL, Weighting.Z);
            assertThat(result.signal()).isEqualTo(TestSignal.NONE);
            assertThat(result.thd()).isEmpty();
            assertThat(result.sinadDb()).isEmpty();
            assertThat(result.noise().orElseThrow().dbfs()).isCloseTo(-6, within(0.1));
        }
        assertThat(new Bench(0.1).measure().noise().orElseThrow().dbfs()).isEqualTo(Units.SILENCE_DBFS);
    }

    @Test
    void saysWhenTheToneWandersOrSamplesAreMissing() {
        assertThat(new Bench(3).tone(997, -6).gain(t -> 1 + 0.05 * t).measure().caveats())
                .contains(Caveat.UNSTEADY);
        Bench damaged = new Bench(6).drifting(997, 0, -6, -80).noise(-120);
        damaged.samples()[140_000] = Double.NaN;
        assertThat(damaged.measure().caveats()).containsExactly(Caveat.INTERRUPTED);
        assertThat(figure(damaged.measure().thd())).isCloseTo(-80, within(0.01));
        assertThatThrownBy(() -> Distortion.measure(new double[3], 48_000)).hasMessageContaining("at least 8 samples");
    }

    /** Under x + a·x² + b·x³, tones A and B give sidebands of a·A·B and of ¾·b·A²·B. */
    @ParameterizedTest
    @CsvSource({"60, 7000", "250, 8000"})
    void smpteIsTheModulationOfTheHighTone(double low, double high) {
        Measurement result = new Bench(1)
                .tone(low, 20 * Math.log10(0.8))
                .tone(high, 20 * Math.log10(0.2))
                .shape(x -> x + 1e-3 * x * x + 2e-3 * x * x * x)
                .noise(-120)
                .measure();
        assertThat(result.signal()).isEqualTo(TestSignal.SMPTE);
        assertThat(figure(result.imd()))
                .isCloseTo(20 * Math.log10(Math.hypot(2e-3 * 0.8, 1.5 * 2e-3 * 0.64)), within(0.05));
        assertThat(result.thd()).isEmpty();
    }

    @Test
    void ccifIsRelativeToBothTonesAndReachesBeyondTheBand() {
        Bench pair = new Bench(1).tone(19_000, -6.0206).tone(20_000, -6.0206).noise(-110);
        assertThat(pair.measure().imd().orElseThrow().isLimit()).isTrue();
        Measurement result =
                pair.tone(1000, -80).tone(18_000, -80).tone(21_000, -80).measure();
        assertThat(result.signal()).isEqualTo(TestSignal.CCIF);
        assertThat(figure(result.imd())).isCloseTo(-80 + 10 * Math.log10(5), within(0.05));
        assertThat(result.noise().orElseThrow().dbfs()).isCloseTo(-110 + IN_BAND_DB, within(0.1));
    }

    @Test
    void liveMeterStartsAnewWithEachToneAndForgetsItsOnset() {
        double[] sound = new Bench(7)
                .drifting(997, 0, -6, -90)
                .gain(t -> t < 2.13 ? 0 : 1)
                .noise(-106)
                .samples();
        DistortionMeter meter = new DistortionMeter(Bench.RATE, FrequencyBand.AUDIO, Weighting.Z);
        meter.add(sound, 0, 96_000);
        assertThat(meter.result().orElseThrow().signal()).isEqualTo(TestSignal.NONE);
        meter.add(sound, 96_000, sound.length);
        Measurement result = meter.result().orElseThrow();
        assertThat(result.fromSeconds()).isBetween(2.13, 3.6);
        assertThat(figure(result.thd())).isCloseTo(-90, within(0.05));
        assertThat(result.snrDb().orElseThrow()).isCloseTo(100 - IN_BAND_DB, within(0.05));
    }
}
