package dev.interbin.engine.meter;

import static dev.interbin.engine.meter.Bench.figure;
import static dev.interbin.engine.meter.Bench.sumDb;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of a sound's tones is measured. */
class ToneSearchTest {
    private static void assertTone(Measurement result, double hz) {
        assertThat(result.signal()).isEqualTo(TestSignal.SINE);
        assertThat(result.tones().get(0).frequencyHz()).isCloseTo(hz, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"50, 1000", "59.98, 997", "100, 440", "60, 6300", "50, 6300"})
    void louderHumGivesWayToTheTestTone(double humHz, double hz) {
        Bench sound = new Bench(1)
                .drifting(hz, 0, -56, -40)
                .drifting(humHz, 0, -50, -12, -8)
                .noise(-130);
        Measurement result = sound.measure();
        assertTone(result, hz);
        assertThat(figure(result.thd())).isCloseTo(-40, within(0.1));
        assertThat(result.caveats()).contains(Caveat.SECOND_TONE);
    }

    @Test
    void farLouderHumIsFlaggedAndGivesWayToABandOrAChosenTone() {
        Bench sound = new Bench(1)
                .drifting(1000, 0, -50, -40)
                .drifting(50, 0, -5, -30, -15)
                .noise(-130);
        assertTone(sound.measure(), 50);
        assertThat(sound.measure().caveats()).contains(Caveat.MAYBE_HUM);
        for (Measurement result :
                List.of(sound.measure(new FrequencyBand(400, 20_000), Weighting.Z), sound.measure(990))) {
            assertTone(result, 1000);
            assertThat(figure(result.thd())).isCloseTo(-40, within(0.1));
        }
        assertThat(sound.measure(3000).signal()).isEqualTo(TestSignal.NONE);
    }

    @Test
    void aDistortedToneAtTheMainsFrequencyStaysTheTestTone() {
        Measurement result = new Bench(1)
                .drifting(50, 0, -10, -200, -9.5, -200, -14, -200, -17, -200, -19)
                .measure();
        assertTone(result, 50);
        assertThat(figure(result.thd())).isCloseTo(sumDb(-9.5, -14, -17, -19), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"35, 3, -10", "50, 3, -10", "25, -5, 14"})
    void aHarmonicMayBeLouderThanItsFundamental(double hz, double secondDb, double thirdDb) {
        Measurement result =
                new Bench(1).drifting(hz, 0, -20, secondDb, thirdDb).noise(-110).measure();
        assertTone(result, hz);
        assertThat(figure(result.thd())).isCloseTo(sumDb(secondDb, thirdDb), within(0.01));
        assertThat(result.caveats()).containsExactly(Caveat.HARMONIC_LOUDER);
    }

    @Test
    void aWeakSubharmonicOrHumIsNoFundamental() {
        assertTone(new Bench(1).tone(1000, -6).tone(500, -30).measure(), 1000);
        assertTone(new Bench(1).tone(100, -6).tone(50, -20).measure(), 100);
    }

    @Test
    void aPairIsFoundBesideLouderHum() {
        assertThat(new Bench(1)
                        .tone(19_000, -30)
                        .tone(20_000, -30)
                        .tone(50, -25)
                        .noise(-120)
                        .measure()
                        .signal())
                .isEqualTo(TestSignal.CCIF);
    }

    @Test
    void aToneOutsideTheBandHasNoRatiosAndItsHarmonicIsNotTakenForIt() {
        Measurement result = new Bench(1)
                .drifting(440, 0, -6, -10, -15)
                .noise(-100)
                .measure(new FrequencyBand(600, 5000), Weighting.Z);
        assertTone(result, 440);
        assertThat(result.caveats()).containsExactly(Caveat.OUTSIDE_BAND);
        assertThat(List.of(result.thd(), result.sfdr())).allMatch(Optional::isEmpty);
        assertThat(List.of(result.thdNoiseDb(), result.snrDb(), result.enobBits()))
                .allMatch(OptionalDouble::isEmpty);
    }
}
