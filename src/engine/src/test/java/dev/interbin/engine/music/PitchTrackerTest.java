package dev.interbin.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.engine.Signals;
import dev.interbin.engine.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PitchTrackerTest {
    private static void assertPitch(List<Pitch> curve, DoubleUnaryOperator hz, double cents) {
        assertThat(curve)
                .isNotEmpty()
                .allSatisfy(pitch -> assertThat(
                                Units.cents(pitch.frequencyHz().orElse(1), hz.applyAsDouble(pitch.timeSeconds())))
                        .as("at %s s", pitch.timeSeconds())
                        .isCloseTo(0, within(cents)));
    }

    @ParameterizedTest
    @CsvSource({
        "27.5,44100,1",
        "27.5,48000,20",
        "61.3,8000,10",
        "110.7,96000,10",
        "443.21,44100,1",
        "443.21,22050,10",
        "1234.5,192000,8",
        "4200,44100,1",
        "4200,48000,4",
        "50.02,400,3",
        "167,400,1"
    })
    void steadyToneIsWithinAHundredthOfACentFromEndToEnd(double hz, double rateHz, int harmonics) {
        List<Pitch> curve = new Sung(1, rateHz).steady(hz, harmonics).curve();
        assertThat(curve).hasSize(100);
        assertThat(curve.get(37).timeSeconds()).isEqualTo(0.37);
        assertPitch(curve, t -> hz, 0.01);
    }

    @ParameterizedTest
    @CsvSource({"55,2,8", "200,3,6", "130,4,10", "700,2,4"})
    void fundamentalMayBeMissing(double hz, int first, int last) {
        assertPitch(new Sung(0.6).harmonics(first, last, t -> hz, t -> 0.3).curve(), t -> hz, 0.01);
    }

    @ParameterizedTest
    @CsvSource({"32.7,2e-4", "110,1e-4", "523,1e-3"})
    void stiffStringHasThePitchOfItsFirstPartialAndItsCoefficient(double hz, double stiffness) {
        Sung string = new Sung(1);
        IntStream.rangeClosed(2, 20)
                .forEach(h -> string.partial(
                        t -> h * hz * Math.sqrt(1 + stiffness * h * h), t -> 0.2 / h * Math.exp(-t * (1 + 0.1 * h))));
        assertPitch(string.noise(1e-5).curve(), t -> hz * Math.sqrt(1 + stiffness), 0.05);
        assertThat(string.notes())
                .singleElement()
                .satisfies(note ->
                        assertThat(note.inharmonicity().orElseThrow()).isCloseTo(stiffness, withinPercentage(1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 147, 200, 440})
    void humUnderneathIsNotTakenForThePitch(double hz) {
        assertPitch(
                new Sung(1).steady(hz, 8).harmonics(1, 7, t -> 50, t -> 0.02).curve(), t -> hz, 5);
    }

    @Test
    void faintHumInARestIsNoPitch() {
        List<Pitch> curve = new Sung(2)
                .harmonics(1, 8, t -> 330, t -> t < 1 ? 0.3 : 0)
                .harmonics(1, 5, t -> 60, t -> 0.001)
                .curve();
        assertThat(curve.subList(104, 200))
                .allMatch(pitch -> pitch.frequencyHz().isEmpty());
    }

    @Test
    void glideAndVibratoAreFollowedWithoutDelay() {
        DoubleUnaryOperator hz = t -> 150 * Math.pow(2, t + 0.04 * Math.sin(2 * Math.PI * 5 * t));
        assertPitch(new Sung(1.5).harmonics(1, 10, hz, t -> 0.2).curve().subList(5, 145), hz, 3);
    }

    @Test
    void highToneIsFoundOverALouderThump() {
        double[] thump = Signals.pink(32_768, 0.004, new Random(3));
        Sung note = new Sung(0.7).partial(t -> 3520, t -> 0.02 * Math.exp(-2 * t));
        Arrays.setAll(note.samples, n -> note.samples[n] + 4 * thump[n] * Math.exp(-3.0 * n / Sung.RATE));
        assertPitch(note.curve().subList(5, 60), t -> 3520, 10);
    }

    @Test
    void silenceAndNoiseHaveNoPitch() {
        double[] offset = new double[44_100];
        Arrays.fill(offset, 0.3);
        for (double[] samples : List.of(
                new double[44_100],
                offset,
                new Sung(3).noise(0.1).samples,
                Signals.pink(1 << 17, 0.01, new Random(1)))) {
            assertThat(PitchTracker.track(samples, Sung.RATE))
                    .isNotEmpty()
                    .allMatch(pitch -> pitch.frequencyHz().isEmpty() && pitch.confidence() == 0);
        }
    }

    @Test
    void confidenceIsTheShareOfThePowerInThePartials() {
        // A sine of amplitude 0.2 has a power of 0.02, and all of this noise lies below its 16th harmonic.
        List<Pitch> curve =
                new Sung(2, 8000).steady(400, 1).noise(Math.sqrt(0.005)).curve();
        assertThat(curve.stream().mapToDouble(Pitch::confidence).average().orElseThrow())
                .isCloseTo(0.8, within(0.03));
        assertThat(curve.stream().mapToDouble(Pitch::levelDbfs).average().orElseThrow())
                .isCloseTo(Units.toDecibels(0.2), within(0.2));
    }

    @Test
    void rangeDecidesTheOctave() {
        double[] samples = new Sung(0.5).steady(200, 6).partial(t -> 400, t -> 0.4).samples;
        List<Pitch> curve = new ArrayList<>();
        PitchTracker tracker = new PitchTracker(Sung.RATE, new PitchRange(300, 400), curve::add);
        tracker.add(samples, 0, samples.length);
        tracker.finish();
        assertPitch(curve, t -> 400, 0.01);
        assertThatThrownBy(() -> new PitchRange(500, 300)).hasMessageContaining("below");
    }

    @Test
    void curveDoesNotDependOnHowTheSamplesArriveOrOnThreads() {
        Sung tune = new Sung(4)
                .harmonics(1, 6, t -> Sung.hz(30 + 7 * Math.floor(2 * t)), t -> t % 1 < 0.8 ? 0.2 : 0)
                .noise(1e-3);
        List<Pitch> curve = new ArrayList<>();
        PitchTracker tracker = new PitchTracker(
                Sung.RATE, PitchRange.DEFAULT, java.util.concurrent.ForkJoinPool.commonPool(), curve::add);
        Random random = new Random(1);
        for (int at = 0, count; at < tune.samples.length; at += count) {
            count = Math.min(tune.samples.length - at, random.nextInt(5000));
            tracker.write(tune.samples, at, count);
            assertThat(curve.size() + tracker.pending().size()).isEqualTo((int) Math.ceil((at + count) / 441.0));
        }
        tracker.finish();
        assertThat(curve).isEqualTo(tune.curve());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30, 100, 1000, 44_100, 3_000_000})
    void anyRateAndLengthAndDamageGivesPointsInRange(double rateHz) {
        Random random = new Random(2);
        for (int length : new int[] {0, 1, 9, 300, 5000}) {
            double[] samples = Signals.addNoise(Signals.tone(length, length / 9.0, 0.5, 0), 0.001, random);
            Arrays.fill(samples, length / 2, length / 2 + length / 20, Double.NaN);
            assertThat(PitchTracker.track(samples, rateHz))
                    .hasSize((int) Math.ceil(100 * length / rateHz))
                    .allMatch(pitch ->
                            PitchRange.DEFAULT.allows(pitch) && pitch.confidence() >= 0 && pitch.confidence() <= 1);
        }
    }

    @Test
    void faintWhineBeforeAndAfterAVoiceIsNoPitch() {
        List<Pitch> curve = new Sung(4)
                .harmonics(1, 8, t -> 220, t -> t > 1.5 && t < 2.5 ? 0.3 : 0)
                .partial(t -> 1000, t -> 0.002)
                .noise(1e-4)
                .curve();
        assertThat(curve.subList(0, 146)).allMatch(pitch -> pitch.frequencyHz().isEmpty());
        assertThat(curve.subList(255, 400))
                .allMatch(pitch -> pitch.frequencyHz().isEmpty());
        assertPitch(curve.subList(155, 245), t -> 220, 1);
    }

    @Test
    void pitchAboveTheRangeIsNotGivenAsItsSubharmonic() {
        assertThat(new Sung(0.7).steady(5500, 3).noise(1e-4).curve())
                .allMatch(pitch -> pitch.frequencyHz().isEmpty());
    }

    @Test
    void vowelOfSixtyMillisecondsHasAPitchAndAConfidence() {
        List<Pitch> curve = new Sung(0.06, 16_000).steady(190, 10).noise(1e-4).curve();
        assertPitch(curve.subList(3, 4), t -> 190, 1);
        assertThat(curve.get(3).confidence()).isGreaterThan(0.9);
    }
}
