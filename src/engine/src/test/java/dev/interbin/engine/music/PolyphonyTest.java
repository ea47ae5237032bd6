package dev.interbin.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolyphonyTest {
    private static OptionalDouble chordHz(Sung sound) {
        return Polyphony.ofChord(
                        sound.samples, sound.rateHz, sound.notes().stream().reduce((first, second) -> second))
                .chordHz();
    }

    private static OptionalDouble beatHz(Sung sound) {
        return Polyphony.ofBeat(sound.samples, sound.rateHz, sound.notes().get(0))
                .beatHz();
    }

    @ParameterizedTest
    @CsvSource({"60 64 67,1", "60 64 67,10", "48 51 55,3", "50 57,10", "72 76,1", "55 59 62 65,8"})
    void chordIsToldAndOneOfItsNotesNamed(String keys, int harmonics) {
        Sung chord = new Sung(0.8);
        List<Integer> notes =
                Arrays.stream(keys.split(" ", -1)).map(Integer::valueOf).toList();
        notes.forEach(key -> chord.steady(Sung.hz(key), harmonics));
        Note named = Tuning.STANDARD.nearestNote(chordHz(chord).orElseThrow());
        assertThat(named.midi()).isIn(notes);
        assertThat(named.cents()).isCloseTo(0, within(2.0));
    }

    @Test
    void pureFifthIsTwoNotesAndTheLouderIsNamed() {
        assertThat(chordHz(new Sung(0.8).harmonics(1, 10, t -> 200, t -> 0.1).harmonics(1, 10, t -> 300, t -> 0.3))
                        .orElseThrow())
                .isCloseTo(300, within(0.2));
    }

    @Test
    void oneSoundIsNoChordHoweverItMoves() {
        for (Sung sound : List.of(
                new Sung(0.8).steady(82, 30),
                new Sung(0.8).harmonics(3, 12, t -> 150, t -> 0.3),
                new Sung(0.8).harmonics(2, 4, t -> 300, t -> 0.3),
                new Sung(0.8).harmonics(1, 12, t -> 330 * (1 + 0.04 * Math.sin(38 * t)), t -> 0.2),
                new Sung(0.8).harmonics(1, 12, t -> t < 0.55 ? 220 : 277, t -> 0.2),
                new Sung(0.8).noise(0.1))) {
            assertThat(chordHz(sound)).isEmpty();
        }
    }

    @Test
    void tonesThatOutlastAChangeOfNoteDoNotTakeTheVoicesPlace() {
        Sung voice = new Sung(0.8)
                .harmonics(1, 12, t -> t < 0.55 ? 220 : 277, t -> 0.3)
                .harmonics(1, 1, t -> 740, t -> 0.1)
                .harmonics(1, 1, t -> 1010, t -> 0.1);
        assertThat(chordHz(voice)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"440,1,1,1", "220,0.6,0.5,8", "110,3,0.4,8", "1500,8,1,1"})
    void twoStringsBeatAtTheirDifference(double hz, double beatHz, double share, int harmonics) {
        Sung strings = new Sung(2)
                .harmonics(1, harmonics, t -> hz, t -> 0.2 * Math.exp(-t / 2))
                .harmonics(1, harmonics, t -> hz + beatHz, t -> 0.2 * share * Math.exp(-t / 2));
        assertThat(beatHz(strings.noise(1e-4)).orElseThrow()).isCloseTo(beatHz, within(0.02));
    }

    @Test
    void vibratoTremoloAndDecayAreNoBeats() {
        for (Sung sound : List.of(
                new Sung(2).harmonics(1, 5, t -> 440 * (1 + 0.02 * Math.sin(35 * t)), t -> 0.2),
                new Sung(2).harmonics(1, 5, t -> 440, t -> 0.2 * (1 + 0.6 * Math.sin(30 * t))),
                new Sung(2).harmonics(1, 5, t -> 440, t -> 0.2 * Math.exp(-2 * t)))) {
            assertThat(beatHz(sound.noise(1e-4))).isEmpty();
        }
    }

    @Test
    void noteWhosePitchAndLevelWanderAsUnderABowIsNoBeat() {
        Random random = new Random(5);
        for (int trial = 0; trial < 12; trial++) {
            double hz = random.nextDouble(100, 400);
            double slow = random.nextDouble(4, 20);
            double phase = random.nextDouble(7);
            assertThat(beatHz(new Sung(0.5, 16_000)
                            .harmonics(
                                    1,
                                    6,
                                    t -> hz * (1 + 0.002 * Math.sin(slow * t + phase)),
                                    t -> 0.2 * (1 + 0.6 * Math.sin(slow * t + 2 * phase)))
                            .noise(3e-3)))
                    .isEmpty();
        }
    }
}
