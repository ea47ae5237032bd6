package dev.interbin.engine.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.engine.FrameLengths;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartialTrackerTest {
    private static final double RATE = 22_050;

    private static double[] sound(double seconds, DoubleUnaryOperator wave) {
        Random random = new Random(1);
        return IntStream.range(0, (int) (seconds * RATE))
                .mapToDouble(n -> wave.applyAsDouble(n / RATE) + 1e-4 * random.nextGaussian())
                .toArray();
    }

    private static List<PartialTrack> tracks(double[] samples) {
        return PartialTracker.tracks(
                samples,
                RATE,
                PartialTracker.settings(
                        FrameLengths.sharpest(List.of(samples), RATE, 0.1).orElse(2048)));
    }

    @ParameterizedTest
    @CsvSource({"110, 5, FIT", "220, 5.5, FIT", "660, 7, FIT", "330, 5, QIFFT"})
    void eightHarmonicsUnderAVibratoAreEightTracks(double hz, double vibratoHz, Method method) {
        double swing = Math.pow(2, 50 / 1200.0) - 1;
        double[] samples = sound(
                1.5,
                t -> IntStream.rangeClosed(1, 8)
                        .mapToDouble(k -> 0.25
                                / k
                                * Math.cos(k * k
                                        + k
                                                * hz
                                                * (2 * Math.PI * t
                                                        + swing / vibratoHz * Math.sin(2 * Math.PI * vibratoHz * t))))
                        .sum());
        List<PartialTrack> tracks = method == Method.FIT
                ? tracks(samples)
                : PartialTracker.tracks(
                        samples, RATE, PartialTracker.settings(512).withMethods(method));
        assertThat(tracks).hasSize(8);
        for (PartialTrack track : tracks) {
            long k = Math.round(track.point(0).frequencyHz() / hz);
            assertThat(track.endSeconds() - track.startSeconds()).isGreaterThan(1.4);
            assertThat(track.points())
                    .allSatisfy(point -> assertThat(Units.cents(
                                    point.frequencyHz(),
                                    k * hz * (1 + swing * Math.cos(2 * Math.PI * vibratoHz * point.timeSeconds()))))
                            .isCloseTo(0, within(10.0)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "500, 500, 1500, -500, 0.3",
        "900, 100, 1100, -100, 0.3",
        "300, 2300, 5000, -2300, 0.1",
        "1000, 0, 600, 400, 0.05",
        "800, 200, 500, 500, 0.2",
        "960, 40, 1040, -40, 0.2"
    })
    void glidesThatCrossKeepTheirIdentities(
            double oneHz, double oneGlide, double otherHz, double otherGlide, double amplitude) {
        List<PartialTrack> tracks = tracks(sound(
                2,
                t -> 0.3 * Math.cos(2 * Math.PI * t * (oneHz + oneGlide * t / 2))
                        + amplitude * Math.cos(1 + 2 * Math.PI * t * (otherHz + otherGlide * t / 2))));
        assertThat(tracks).hasSize(2);
        for (PartialTrack track : tracks) {
            boolean first = Math.abs(track.point(0).frequencyHz() - oneHz)
                    < Math.abs(track.point(0).frequencyHz() - otherHz);
            assertThat(track.endSeconds() - track.startSeconds()).isGreaterThan(1.9);
            assertThat(track.points())
                    .allSatisfy(point -> assertThat(point.frequencyHz())
                            .isCloseTo(
                                    first
                                            ? oneHz + oneGlide * point.timeSeconds()
                                            : otherHz + otherGlide * point.timeSeconds(),
                                    within(3.0)));
        }
    }

    @Test
    void glidesThatComeNearAndTurnBackDoNotCross() {
        // 1000 ± (30 + 200·(t − 1)²) Hz.
        DoubleUnaryOperator apart = t -> 30 * t + 200 * Math.pow(t - 1, 3) / 3;
        List<PartialTrack> tracks = tracks(sound(
                2,
                t -> 0.3 * Math.cos(2 * Math.PI * (1000 * t + apart.applyAsDouble(t)))
                        + 0.3 * Math.cos(2 * Math.PI * (1000 * t - apart.applyAsDouble(t)))));
        assertThat(tracks)
                .hasSize(2)
                .allSatisfy(track -> assertThat(track.point(track.size() - 1).frequencyHz())
                        .isCloseTo(track.point(0).frequencyHz(), within(20.0)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 0.99})
    void noiseGivesNoTrackLongerThanATenthOfASecond(double memory) {
        Random random = new Random(2);
        double[] samples = new double[(int) (10 * RATE)];
        for (int n = 1; n < samples.length; n++) {
            samples[n] = memory * samples[n - 1] + 0.02 * random.nextGaussian();
        }
        assertThat(tracks(samples)).noneMatch(track -> track.endSeconds() - track.startSeconds() > 0.1);
    }

    @Test
    void onsetBesideAPartialDoesNotTakeItsTrack() {
        for (double hz = 250; hz < 300; hz += 7) {
            double newHz = hz;
            assertThat(tracks(sound(
                            1.2,
                            t -> 0.05 * Math.cos(2 * Math.PI * 330 * t)
                                    + (t > 0.6 ? 0.16 * Math.sin(2 * Math.PI * newHz * (t - 0.6)) : 0))))
                    .as("beside %s Hz", hz)
                    .filteredOn(track -> track.startSeconds() < 0.1)
                    .singleElement()
                    .satisfies(track -> assertThat(track.frequencyHzAt(1.1)).isCloseTo(330, within(1.0)));
        }
    }

    @Test
    void shortGapIsBridgedAndALongOneIsNot() {
        double[] samples = sound(
                2, t -> (t > 0.5 && t < 0.54) || (t > 1.2 && t < 1.5) ? 0 : 0.3 * Math.cos(2 * Math.PI * 1000 * t));
        List<PartialTrack> tracks = PartialTracker.tracks(samples, RATE, PartialTracker.settings(512)).stream()
                .filter(track -> track.size() > 20)
                .toList();
        assertThat(tracks).hasSize(2);
        assertThat(tracks.get(0).endSeconds()).isCloseTo(1.2, within(0.02));
        TrackPoint inGap = tracks.get(0).point(tracks.get(0).indexAt(0.52));
        assertThat(inGap.inferred()).isTrue();
        assertThat(inGap.amplitude()).isLessThan(0.03);
    }

    @Test
    void pointsHaveTheAmplitudeAndPhaseOfTheirMoment() {
        PartialTrack track = tracks(sound(1, t -> 0.5 * Math.exp(-2 * t) * Math.cos(2 * Math.PI * 700 * t + 1)))
                .get(0);
        assertThat(track.points().filter(point -> point.timeSeconds() > 0.1 && point.timeSeconds() < 0.9))
                .isNotEmpty()
                .allSatisfy(point -> {
                    assertThat(point.amplitude())
                            .isCloseTo(0.5 * Math.exp(-2 * point.timeSeconds()), withinPercentage(0.1));
                    assertThat(Units.wrapPhase(point.phaseRad() - 2 * Math.PI * 700 * point.timeSeconds()))
                            .isCloseTo(1, within(1e-3));
                });
    }

    @Test
    void levelIsRightUpToTheEndsOfAnAbruptSound() {
        assertThat(tracks(sound(0.5, t -> 0.5 * Math.cos(2 * Math.PI * 700 * t)))
                        .get(0)
                        .points())
                .allSatisfy(point -> assertThat(point.amplitude()).isCloseTo(0.5, within(1e-3)));
    }

    @Test
    void arcRendersACubicPhaseExactly() {
        DoubleUnaryOperator phase = t -> 2 * Math.PI * t * (500 + t * (300 - 900 * t));
        DoubleFunction<TrackPoint> point = t ->
                new TrackPoint(1, t, 500 + t * (600 - 2700 * t), 1 - t, Units.wrapPhase(phase.applyAsDouble(t)), false);
        double[] samples = new double[800];
        new Arc(point.apply(0.1), point.apply(0.2)).addTo(0.1, 8000, samples, 0, 800);
        assertThat(samples)
                .containsExactly(
                        IntStream.range(800, 1600)
                                .mapToDouble(n -> (1 - n / 8000.0) * Math.cos(phase.applyAsDouble(n / 8000.0)))
                                .toArray(),
                        within(1e-9));
    }

    private static double harmonics(double turns) {
        return IntStream.rangeClosed(1, 5)
                .mapToDouble(k -> 0.2 / k * Math.sin(2 * Math.PI * k * turns + k * k))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"220, 233.1, 0", "220, 246.9, 3", "196, 174.6, 3", "220, 220, 4"})
    void aNewNoteBeginsNewTracks(double firstHz, double secondHz, double decayPerSecond) {
        List<PartialTrack> tracks = PartialTracker.tracks(
                sound(
                        1.2,
                        t -> Math.exp(-decayPerSecond * (t % 0.6)) * harmonics(t < 0.6 ? firstHz * t : secondHz * t)),
                RATE,
                PartialTracker.settings(2048));
        List<PartialTrack> lasting = tracks.stream()
                .filter(track -> track.endSeconds() - track.startSeconds() > 0.3)
                .toList();
        assertThat(lasting).hasSize(10).allSatisfy(track -> {
            boolean first = track.startSeconds() < 0.3;
            assertThat(first ? track.endSeconds() : track.startSeconds()).isCloseTo(0.6, within(0.07));
            assertThat(Math.IEEEremainder(track.medianFrequencyHz(), first ? firstHz : secondHz))
                    .isCloseTo(0, within(0.05));
        });
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.27, 0", "0, 40"})
    void aHeldWaveringOrGlidingNoteGoesOnThroughAnotherOnesOnset(double vibratoTurns, double glideHzPerSecond) {
        List<PartialTrack> tracks = PartialTracker.tracks(
                sound(
                        1.6,
                        t -> harmonics(t * (300 + glideHzPerSecond * t / 2)
                                        + vibratoTurns * Math.sin(2 * Math.PI * 5.5 * t))
                                + (t < 0.8 ? 0 : harmonics(2100 * t))),
                RATE,
                PartialTracker.settings(1024));
        assertThat(tracks.stream().filter(track -> track.startSeconds() < 0.1 && track.endSeconds() > 1.5))
                .hasSize(5);
    }

    @Test
    void aLoudAttackDoesNotMoveATracksFrequency() {
        PartialTrack.Collector one = new PartialTrack.Collector();
        IntStream.range(0, 60)
                .forEach(i -> one.add(new TrackPoint(1, i, i < 3 ? 175 : 164.8, i < 3 ? 0.2 : 0.03, 0, false)));
        assertThat(one.tracks().get(0).medianFrequencyHz()).isEqualTo(164.8);
    }
}
