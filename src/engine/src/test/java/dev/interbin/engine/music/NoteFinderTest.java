package dev.interbin.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.engine.Signals;
import dev.interbin.engine.Units;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoteFinderTest {
    private static final int[] TUNE = {60, 62, 63, 75, 67, 66, 48};

    private static double swing(double cents, double rateHz, double seconds) {
        return cents / 100 * Math.sin(2 * Math.PI * rateHz * seconds);
    }

    @ParameterizedTest
    @CsvSource({"0.12,0", "0.5,0", "0.6,40"})
    void legatoTuneIsCutAtItsSteps(double seconds, double vibratoCents) {
        List<PlayedNote> notes = new Sung(TUNE.length * seconds)
                .harmonics(
                        1,
                        8,
                        t -> Sung.hz(
                                TUNE[Math.min(TUNE.length - 1, (int) (t / seconds))] + swing(vibratoCents, 5.5, t)),
                        t -> 0.2)
                .notes();
        assertThat(notes).hasSameSizeAs(TUNE);
        for (int i = 0; i < TUNE.length; i++) {
            assertThat(notes.get(i).startSeconds()).isCloseTo(i * seconds, within(0.045));
            assertThat(Units.cents(notes.get(i).frequencyHz(), Sung.hz(TUNE[i])))
                    .isCloseTo(0, within(0.1 + vibratoCents / 10));
        }
    }

    @ParameterizedTest
    @CsvSource({"330,6,50", "110,5,30", "880,4.5,100", "660,8,12"})
    void vibratoIsOneNoteWithItsCentreRateAndDepth(double hz, double rateHz, double cents) {
        assertThat(new Sung(1.9)
                        .harmonics(
                                1,
                                8,
                                t -> hz * Math.pow(2, swing(cents, rateHz, t) / 12),
                                t -> 0.2 * (1 + 0.3 * Math.sin(2 * Math.PI * rateHz * t)))
                        .notes())
                .singleElement()
                .satisfies(note -> {
                    assertThat(Units.cents(note.frequencyHz(), hz)).isCloseTo(0, within(0.5));
                    assertThat(note.vibrato().orElseThrow().rateHz()).isCloseTo(rateHz, withinPercentage(1));
                    assertThat(note.vibrato().orElseThrow().depthCents()).isCloseTo(cents, withinPercentage(2));
                    assertThat(note.inharmonicity()).isEmpty();
                });
    }

    @Test
    void stringThatIsStruckAgainIsANewNote() {
        assertThat(new Sung(1.5)
                        .harmonics(1, 8, t -> 196, t -> 0.3 * Math.exp(-3 * (t % 0.5)))
                        .notes())
                .extracting(PlayedNote::startSeconds)
                .usingElementComparator((found, wanted) -> Math.abs(found - wanted) < 0.03 ? 0 : 1)
                .containsExactly(0.0, 0.5, 1.0);
    }

    @Test
    void restsAreLeftOutAndAnEvenNoteHasNoVibrato() {
        assertThat(new Sung(1.5)
                        .harmonics(1, 8, t -> 262, t -> t > 0.4 && t < 1.1 ? 0.2 : 0)
                        .noise(1e-3)
                        .notes())
                .singleElement()
                .satisfies(note -> {
                    assertThat(note.startSeconds()).isCloseTo(0.4, within(0.015));
                    assertThat(note.endSeconds()).isCloseTo(1.1, within(0.025));
                    assertThat(note.vibrato()).isEmpty();
                });
    }

    @Test
    void deviationOfTheCentreMatchesItsErrorsInNoise() {
        double squares = 0;
        for (int trial = 0; trial < 30; trial++) {
            Sung tone = new Sung(0.7, 8000).steady(300 + trial, 3);
            Signals.addNoise(tone.samples, 0.02, new Random(trial));
            PlayedNote note = tone.notes().get(0);
            squares += Math.pow((note.frequencyHz() - 300 - trial) / note.deviationHz(), 2);
        }
        // Noise moves a frequency back and forth, which averages out faster than a player's wander: the bar errs wide.
        assertThat(Math.sqrt(squares / 30)).isBetween(0.05, 1.0);
    }

    @Test
    void noteOfAnyLengthStaysOne() {
        List<Pitch> curve = IntStream.range(0, 20_000)
                .mapToObj(i -> new Pitch(
                        i / 100.0, OptionalDouble.of(i < 15_000 ? 50 + i * 1e-6 : 60), 1, -20, OptionalDouble.empty()))
                .toList();
        List<PlayedNote> notes = NoteFinder.find(curve);
        assertThat(notes)
                .extracting(note -> Math.round(100 * note.endSeconds()))
                .containsExactly(15_000L, 20_000L);
        assertThat(notes.get(0).startSeconds()).isZero();
        assertThat(notes.get(0).frequencyHz()).isCloseTo(50.0075, within(1e-5));
    }

    @Test
    void noteDoesNotBeginBeforeItsSound() {
        for (double start : new double[] {0.05, 0.5}) {
            assertThat(new Sung(1)
                            .harmonics(1, 8, t -> 110, t -> t > start ? 0.2 : 0)
                            .noise(1e-4)
                            .notes()
                            .get(0)
                            .startSeconds())
                    .isCloseTo(start, within(0.015));
        }
    }

    @Test
    void lowStringThatIsStruckAgainNoLouderIsANewNote() {
        Sung sound = new Sung(1.5);
        for (double start = 0.3; start < 1.4; start += 0.3) {
            double struck = start;
            IntStream.rangeClosed(1, 30)
                    .forEach(h -> sound.partial(
                            t -> 98 * h * Math.sqrt(1 + 1e-4 * h * h),
                            t -> t < struck
                                    ? 0
                                    : 0.1
                                            / h
                                            * Math.exp(-(t - struck) * (0.3 + 0.05 * h))
                                            * Math.max(0, Math.min(1, (struck + 0.33 - t) / 0.03))));
        }
        assertThat(sound.noise(1e-5).notes().stream()
                        .mapToDouble(PlayedNote::startSeconds)
                        .toArray())
                .containsExactly(new double[] {0.3, 0.6, 0.9, 1.2}, within(0.03));
    }

    @Test
    void pluckKeepsItsOctaveAsItsOddPartialsDie() {
        Sung sound = new Sung(3);
        IntStream.rangeClosed(1, 6)
                .forEach(h -> sound.partial(t -> 147 * h, t -> 0.2 / h * Math.exp(-t * (h % 2 == 1 ? 2.2 : 0.7))));
        assertThat(sound.noise(5e-5).notes())
                .singleElement()
                .satisfies(note -> assertThat(note.frequencyHz()).isCloseTo(147, within(0.01)));
    }

    @Test
    void decayingSineDoesNotDropAnOctave() {
        assertThat(new Sung(4)
                        .partial(t -> 1046, t -> 0.4 * Math.exp(-1.8 * t))
                        .noise(3e-5)
                        .notes())
                .singleElement()
                .satisfies(note -> assertThat(note.frequencyHz()).isCloseTo(1046, within(0.01)));
    }

    @Test
    void smoothSlideIsOneFlaggedNote() {
        assertThat(new Sung(2)
                        .harmonics(1, 8, t -> 200 * Math.pow(2, t / 2), t -> 0.2)
                        .notes())
                .singleElement()
                .satisfies(note -> {
                    assertThat(note.flags()).containsExactly(NoteFlag.GLIDE);
                    // The standard deviation of a uniform slide over an octave.
                    assertThat(1200 / Math.log(2) * note.deviationHz() / note.frequencyHz())
                            .isCloseTo(1200 / Math.sqrt(12), withinPercentage(3));
                });
    }

    @Test
    void chordOrBellAsOneVoiceIsFlaggedAndNotExact() {
        Sung chord = new Sung(1.2);
        DoubleStream.of(60, 64, 67).forEach(key -> chord.steady(Sung.hz(key), 8));
        Sung bell = new Sung(1.5);
        DoubleStream.of(250, 500, 599, 751, 1000, 1498)
                .forEach(hz -> bell.partial(t -> hz, t -> 0.1 * Math.exp(-t * hz / 700)));
        for (Sung sound : List.of(chord, bell)) {
            assertThat(sound.noise(1e-4).notes()).isNotEmpty().allSatisfy(note -> {
                assertThat(note.flags()).contains(NoteFlag.POLYPHONIC);
                assertThat(note.deviationCents()).isGreaterThan(25);
            });
        }
    }
}
