package dev.interbin.engine.partials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WholeNoteAnalyserTest {
    private static final double RATE = 8000;
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    private final Random random = new Random(5);

    private static DoubleUnaryOperator mode(double hz, double amplitude, double dbPerSecond, double phase) {
        return t -> t < 0
                ? 0
                : amplitude * Math.exp(-dbPerSecond / DB_PER_NEPER * t) * Math.cos(2 * Math.PI * hz * t + phase);
    }

    /** The parts begin after 0.1 s. */
    private WholeNote analyse(double seconds, double noiseSd, DoubleUnaryOperator... parts) {
        return WholeNoteAnalyser.analyse(
                IntStream.range(-800, (int) (seconds * RATE))
                        .mapToDouble(n -> Stream.of(parts)
                                        .mapToDouble(part -> n < 0 ? 0 : part.applyAsDouble(n / RATE))
                                        .sum()
                                + noiseSd * random.nextGaussian())
                        .toArray(),
                RATE);
    }

    private static double decay(NotePartial partial) {
        return partial.decay().orElseThrow().dbPerSecond();
    }

    /** For one mode that dies out within the sound, var(ω) = var(α) = 16·σ²·α³ / (A²·rate). */
    @Test
    void aModeIsFoundAtTheCramerRaoBoundWithTrueErrorBars() {
        double alpha = 60 / DB_PER_NEPER;
        double bound = Math.sqrt(16 * 1e-6 * Math.pow(alpha, 3) / (0.01 * RATE));
        List<NotePartial> found = IntStream.range(0, 100)
                .mapToObj(trial -> analyse(1, 1e-3, mode(700.3, 0.1, 60, trial)))
                .flatMap(note -> note.partials().stream())
                .toList();
        assertThat(found).hasSize(100);
        assertThat(Math.sqrt(found.stream()
                                .mapToDouble(each -> Math.pow(2 * Math.PI * (each.frequencyHz() - 700.3), 2))
                                .average()
                                .orElseThrow())
                        / bound)
                .isBetween(0.8, 1.3);
        assertThat(Math.sqrt(found.stream()
                                .mapToDouble(each -> Math.pow(decay(each) / DB_PER_NEPER - alpha, 2))
                                .average()
                                .orElseThrow())
                        / bound)
                .isBetween(0.8, 1.3);
        assertThat(found.stream()
                                .mapToDouble(each -> 2 * Math.PI * each.frequencySdHz())
                                .average()
                                .orElseThrow()
                        / bound)
                .isBetween(0.95, 1.15);
        assertThat(found.stream()
                                .mapToDouble(each -> each.decay().orElseThrow().sdDbPerSecond() / DB_PER_NEPER)
                                .average()
                                .orElseThrow()
                        / bound)
                .isBetween(0.95, 1.15);
    }

    @Test
    void levelPhaseAndQHoldAtTheStart() {
        WholeNote note = analyse(2, 0, mode(500, 0.25, 30, 1));
        NotePartial only = note.partials().get(0);
        double late = note.startSeconds() - 0.1;
        assertThat(note.partials()).hasSize(1);
        assertThat(late).isBetween(0.0, 0.002);
        assertThat(only.magnitudeDbfs()).isCloseTo(20 * Math.log10(0.25) - 30 * late, within(1e-4));
        assertThat(only.phaseRad().orElseThrow())
                .isCloseTo(Units.wrapPhase(1 + 2 * Math.PI * 500 * late), within(1e-5));
        assertThat(only.t60Seconds().orElseThrow()).isCloseTo(2, within(1e-5));
        assertThat(only.qualityFactor().orElseThrow()).isCloseTo(Math.PI * 500 * DB_PER_NEPER / 30, within(0.01));
        assertThat(only.dampingRatio().orElseThrow()).isCloseTo(30 / DB_PER_NEPER / (2 * Math.PI * 500), within(1e-8));
    }

    @Test
    void closePairsAndDampedModesBesideLongOnesAreSeparated() {
        List<NotePartial> found = analyse(
                        2,
                        1e-4,
                        mode(400, 0.1, 8, 0),
                        mode(400.3, 0.08, 11, 2),
                        mode(1500, 0.05, 6, 1),
                        mode(1512, 0.2, 400, 3))
                .partials();
        assertThat(found)
                .map(each -> Math.rint(10 * each.frequencyHz()) / 10)
                .containsExactly(400.0, 400.3, 1500.0, 1512.0);
        assertThat(found).map(each -> Math.round(decay(each))).containsExactly(8L, 11L, 6L, 400L);
    }

    @Test
    void aDecayInTwoStagesIsOneFlaggedPartial() {
        assertThat(analyse(2, 1e-5, mode(440, 0.3, 40, 0), mode(440, 0.05, 5, 0))
                        .partials())
                .singleElement()
                .matches(each -> each.flags().contains(PartialFlag.NONEXPONENTIAL)
                        && Math.abs(each.frequencyHz() - 440) < 0.01
                        && each.decay().orElseThrow().sdDbPerSecond() > 3);
    }

    @Test
    void aStiffStringGetsItsNumbersAndItsInharmonicity() {
        WholeNote note = analyse(
                1,
                1e-5,
                IntStream.rangeClosed(2, 30)
                        .mapToObj(h -> mode(100 * h * Math.sqrt(1 + 4e-4 * h * h), 0.2 / h, 10 + h, h * h))
                        .toArray(DoubleUnaryOperator[]::new));
        assertThat(note.partials())
                .map(each -> each.harmonic().orElse(0))
                .isEqualTo(IntStream.rangeClosed(2, 30).boxed().toList());
        assertThat(note.series().orElseThrow().inharmonicity().orElseThrow()).isCloseTo(4e-4, withinPercentage(0.1));
    }

    @Test
    void aVibratoMakesNoSideBandsAndNoDecay() {
        WholeNote note = analyse(
                2,
                1e-4,
                IntStream.rangeClosed(1, 5)
                        .<DoubleUnaryOperator>mapToObj(h -> t ->
                                0.2 / h * Math.cos(h * (2 * Math.PI * 300 * t + 0.9 * Math.sin(2 * Math.PI * 5.5 * t))))
                        .toArray(DoubleUnaryOperator[]::new));
        assertThat(note.kind()).isEqualTo(WholeNote.Kind.HELD);
        assertThat(note.partials()).hasSize(5).allSatisfy(each -> {
            assertThat(Units.cents(each.frequencyHz(), 300.0 * each.harmonic().orElseThrow()))
                    .isCloseTo(0, within(1.0));
            assertThat(each.amplitude()).isCloseTo(0.2 / each.harmonic().orElseThrow(), withinPercentage(2));
            assertThat(each.decay()).isEmpty();
        });
    }

    /** White noise through a resonator at 47.7 Hz with ζ = 1%, sampled at 1 kHz. */
    private double[] drivenResonance() {
        double radius = Math.exp(-0.01 * 2 * Math.PI * 47.7 / 1000);
        double[] samples = new double[200_000];
        for (int n = 2; n < samples.length; n++) {
            samples[n] = 2 * radius * Math.cos(2 * Math.PI * 47.7 / 1000) * samples[n - 1]
                    - radius * radius * samples[n - 2]
                    + 1e-3 * random.nextGaussian();
        }
        return samples;
    }

    @Test
    void theFitOfOneFrameDoesNotTakeSuchAResonanceForASteadyTone() {
        double[] samples = drivenResonance();
        List<Peak> peaks = new ArrayList<>();
        for (int length = 2048; length <= 16_384; length *= 2) {
            Analyser analyser = new Analyser(
                    AnalysisSettings.defaults().withFrameLength(length).withMethods(Method.FIT));
            for (int first = 1000; first + length < samples.length; first += 8192) {
                peaks.addAll(analyser.analyse(Arrays.copyOfRange(samples, first, first + length), 1000)
                        .peaks(Method.FIT));
            }
        }
        assertThat(peaks)
                .filteredOn(peak -> Math.abs(peak.frequencyHz() - 47.7) < 2)
                .hasSizeGreaterThan(50)
                .allMatch(peak -> !peak.flags().isEmpty());
    }

    @Test
    void aResonanceDrivenByNoiseHasItsDampingWithinItsErrorBars() {
        double[] samples = drivenResonance();
        WholeNote note = WholeNoteAnalyser.analyse(samples, 1000);
        assertThat(note.kind()).isEqualTo(WholeNote.Kind.NOISE_DRIVEN);
        assertThat(note.partials()).singleElement().satisfies(each -> {
            assertThat(each.frequencySdHz()).isBetween(0.01, 0.04);
            assertThat(each.frequencyHz()).isCloseTo(47.7, within(3 * each.frequencySdHz()));
            assertThat(each.dampingRatio().orElseThrow()).isCloseTo(0.01, withinPercentage(15));
            assertThat(each.amplitude())
                    .isCloseTo(
                            Math.sqrt(2
                                    * Arrays.stream(samples)
                                            .map(x -> x * x)
                                            .average()
                                            .orElseThrow()),
                            withinPercentage(5));
        });
    }

    @Test
    void weakPeaksBetweenAStringsUpperHarmonicsAreLeftOut() {
        double[] samples = new double[16_000];
        // Sixteen harmonics, a weak peak at 14.5 times the fundamental, and an equally weak one at 2.5 times.
        for (double ratio : DoubleStream.concat(
                        IntStream.rangeClosed(1, 16).asDoubleStream(), DoubleStream.of(2.5, 14.5))
                .toArray()) {
            Arrays.setAll(
                    samples,
                    n -> samples[n]
                            + (ratio % 1 == 0 ? 0.05 : 0.002)
                                    * Math.exp(-n / 4000.0)
                                    * Math.cos(2 * Math.PI * 100 * ratio * n / 16_000 + ratio)
                            + 1e-6 * random.nextGaussian());
        }
        assertThat(WholeNoteAnalyser.analyse(samples, 16_000).partials())
                .hasSize(17)
                .filteredOn(each -> each.harmonic().isEmpty())
                .singleElement()
                .satisfies(each -> assertThat(each.frequencyHz()).isCloseTo(250, within(0.01)));
    }

    @Test
    void otherSoundsGetNoPartialsAndSayWhatTheyAre() {
        assertThat(analyse(1, 0.1).kind()).isEqualTo(WholeNote.Kind.NOISE);
        assertThat(analyse(1, 0).kind()).isEqualTo(WholeNote.Kind.NOISE);
        assertThat(analyse(2, 1e-4, t -> 0.3 * Math.sin(2 * Math.PI * (300 * t + 400 * t * t)))
                        .partials())
                .isEmpty();
        WholeNote two = analyse(
                2, 1e-4, mode(440, 0.3, 30, 0), t -> mode(440, 0.3, 30, 0).applyAsDouble(t - 1));
        assertThat(two.kind()).isEqualTo(WholeNote.Kind.SEVERAL_NOTES);
        assertThat(two.noteStarts()).hasSize(2).last().matches(start -> start > 1.05 && start <= 1.1);
    }

    @Test
    void tapsAreAveragedAndTheirScatterIsTheErrorBar() {
        WholeNote mean = TapAverage.of(List.of(
                analyse(1, 1e-6, mode(200, 0.1, 100, 0)),
                analyse(1, 1e-6, mode(200.3, 0.2, 110, 1)),
                analyse(1, 1e-6, mode(200.6, 0.1, 120, 2), mode(900, 0.1, 50, 0))));
        assertThat(mean.partials()).singleElement().satisfies(each -> {
            assertThat(each.frequencyHz()).isCloseTo(200.3, within(1e-3));
            assertThat(each.frequencySdHz()).isCloseTo(0.3 / Math.sqrt(3), within(1e-3));
            assertThat(decay(each)).isCloseTo(110, within(0.01));
        });
    }

    @Test
    void aSungNoteThatFadesIsHeldAndNotStruck() {
        double[] voice = new double[8000];
        for (int h = 1; h <= 6; h++) {
            for (int n = 0; n < voice.length; n++) {
                double t = n / 16_000.0;
                voice[n] += 0.2
                        / h
                        * Math.exp(-3 * t)
                        * Math.cos(h * (2 * Math.PI * 150 * t + 0.5 * Math.sin(2 * Math.PI * (4 + 3 * t) * t)));
            }
        }
        WholeNote note = WholeNoteAnalyser.analyse(voice, 16_000);
        assertThat(note.kind()).isEqualTo(WholeNote.Kind.HELD);
        assertThat(note.partials()).hasSize(6);
        assertThat(note.partials().get(0).frequencyHz()).isCloseTo(150, within(0.5));
    }

    @Test
    void aSteadyToneBetweenTheHarmonicsIsListed() {
        double[] sound = new double[16_000];
        Arrays.setAll(sound, n -> 0.4 * Math.cos(n * 0.2) + 0.2 * Math.cos(n * 0.4) + 0.15 * Math.cos(n * 0.477));
        assertThat(WholeNoteAnalyser.analyse(sound, 16_000).partials())
                .hasSize(3)
                .anySatisfy(
                        partial -> assertThat(partial.frequencyHz()).isCloseTo(0.477 * 8000 / Math.PI, within(1e-3)));
    }

    @Test
    void aTrebleStringIsToldFromTheExactMultiplesOfItsFundamental() {
        DoubleUnaryOperator string = h -> 700 * h * Math.sqrt((1 + 0.006 * h * h) / 1.006);
        WholeNote note = analyse(
                1,
                1e-5,
                mode(700, 0.3, 30, 0),
                mode(1400, 0.05, 60, 1),
                mode(2100, 0.02, 90, 2),
                mode(string.applyAsDouble(3), 0.01, 60, 3),
                mode(2800, 0.01, 120, 4),
                mode(string.applyAsDouble(4), 0.005, 70, 5));
        assertThat(note.partials()).map(each -> each.harmonic().orElse(0)).containsExactly(1, 0, 0, 3, 0, 4);
        assertThat(note.series().orElseThrow().inharmonicity().orElseThrow()).isCloseTo(0.006, withinPercentage(0.1));
    }

    @Test
    void modesThatOnlyLieNearHarmonicsAreNotNumbered() {
        WholeNote plate = analyse(1, 1e-5, mode(98, 0.2, 100, 0), mode(197.5, 0.3, 150, 1), mode(243, 0.1, 160, 2));
        assertThat(plate.series()).isEmpty();
        assertThat(plate.partials()).hasSize(3).allMatch(each -> each.harmonic().isEmpty());
        assertThat(analyse(1, 1e-5, mode(200, 0.2, 50, 0), mode(300, 0.3, 50, 1), mode(400, 0.1, 50, 2))
                        .partials())
                .map(each -> each.harmonic().orElse(0))
                .containsExactly(2, 3, 4);
    }

    private static double tap(double t) {
        return mode(98, 0.2, 107, 1).applyAsDouble(t)
                + mode(187, 0.3, 146, 2).applyAsDouble(t)
                + mode(412, 0.1, 225, 3).applyAsDouble(t);
    }

    @Test
    void aBounceIsASecondStrikeAndAClickIsNot() {
        for (double gap : new double[] {0.02, 0.04, 0.08}) {
            WholeNote bounced = analyse(1, 1e-4, WholeNoteAnalyserTest::tap, t -> 0.5 * tap(t - gap));
            assertThat(bounced.kind()).isEqualTo(WholeNote.Kind.SEVERAL_NOTES);
            assertThat(bounced.noteStarts()).hasSize(2);
            assertThat(bounced.noteStarts().get(1)).isCloseTo(0.1 + gap, within(0.001));
        }
        assertThat(analyse(1, 1e-4, WholeNoteAnalyserTest::tap, t -> t == 0.125 ? 0.1 : 0)
                        .kind())
                .isEqualTo(WholeNote.Kind.STRIKE);
    }

    @Test
    void twoRingDownsAreFoundAtAMegahertz() {
        DoubleUnaryOperator ring = mode(40_000, 0.5, 5457, 0);
        double[] samples = new double[40_000];
        Arrays.setAll(
                samples,
                n -> ring.applyAsDouble(n / 1e6 - 0.001)
                        + ring.applyAsDouble(n / 1e6 - 0.021)
                        + 1e-3 * random.nextGaussian());
        List<Double> starts = WholeNoteAnalyser.analyse(samples, 1e6).noteStarts();
        assertThat(starts).hasSize(2);
        assertThat(starts.get(1)).isCloseTo(0.021, within(1e-5));
    }

    @Test
    void aStrikeIsFoundBeyondTheLengthLimitAndASkippedRestIsReported() {
        double[] samples = new double[WholeNoteAnalyser.MAX_SAMPLES + 16_000];
        double start = (samples.length - 8000) / RATE;
        DoubleUnaryOperator strike = mode(500, 0.3, 60, 0);
        Arrays.setAll(samples, n -> strike.applyAsDouble(n / RATE - start) + 1e-4 * random.nextGaussian());
        WholeNote late = WholeNoteAnalyser.analyse(samples, RATE);
        assertThat(late.startSeconds()).isCloseTo(start, within(0.001));
        assertThat(late.partials()).map(each -> Math.round(decay(each))).containsExactly(60L);
        assertThat(late.isCutShort()).isFalse();
        assertThat(WholeNoteAnalyser.analyse(new double[samples.length], RATE).isCutShort())
                .isTrue();
    }

    @Test
    void theAverageKeepsAModeThatTheLastTapLacksAndIgnoresAStrayKnock() {
        WholeNote mean = TapAverage.of(List.of(
                analyse(1, 1e-6, mode(200, 0.2, 100, 0), mode(530, 0.05, 80, 0)),
                analyse(1, 1e-6, mode(200.2, 0.2, 100, 1), mode(530.4, 0.05, 80, 0)),
                analyse(1, 1e-6, mode(200.4, 0.2, 100, 2)),
                analyse(1, 1e-6, mode(1500, 0.3, 200, 0))));
        assertThat(mean.partials())
                .map(each -> Math.rint(100 * each.frequencyHz()) / 100)
                .containsExactly(200.2, 530.2);
    }

    /** Returns the energy that a sound's tracks leave of it, in decibels. */
    private static double residualDb(DoubleUnaryOperator sound) {
        double[] samples = IntStream.range(0, 16_000)
                .mapToDouble(n -> sound.applyAsDouble(n / RATE))
                .toArray();
        WholeNote note = WholeNoteAnalyser.analyse(samples, RATE);
        double[] analysed = Arrays.copyOfRange(
                samples, (int) Math.round(note.startSeconds() * RATE), (int) Math.round(note.endSeconds() * RATE));
        double[] made = new double[analysed.length];
        for (PartialTrack track : NoteTracks.of(note, analysed, RATE, () -> {})) {
            for (int i = 1; i < track.size(); i++) {
                int from = (int) Math.round((track.point(i - 1).timeSeconds() - note.startSeconds()) * RATE);
                int to = (int) Math.round((track.point(i).timeSeconds() - note.startSeconds()) * RATE);
                new Arc(track.point(i - 1), track.point(i))
                        .addTo(note.startSeconds() + from / RATE, RATE, made, from, to - from);
            }
        }
        return 10
                * Math.log10(IntStream.range(0, made.length)
                                .mapToDouble(n -> Math.pow(analysed[n] - made[n], 2))
                                .sum()
                        / Arrays.stream(analysed).map(x -> x * x).sum());
    }

    @Test
    void theTracksCancelAVibratoAndACurvedDecay() {
        assertThat(residualDb(t -> IntStream.rangeClosed(1, 10)
                        .mapToDouble(h ->
                                0.2 / h * Math.cos(h * (2 * Math.PI * 300 * t + 2 * Math.sin(2 * Math.PI * 5.5 * t))))
                        .sum()))
                .isLessThan(-25);
        assertThat(residualDb(t -> mode(440, 0.3, 40, 0).applyAsDouble(t)
                        + mode(440, 0.05, 5, 0).applyAsDouble(t)))
                .isLessThan(-40);
        assertThat(residualDb(mode(440, 0.3, 40, 0))).isLessThan(-70);
    }
}
