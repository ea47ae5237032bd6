package dev.interbin.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Signals;
import dev.interbin.engine.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChordTrackerTest {
    private static Sung chord(double seconds, double... keys) {
        Sung sound = new Sung(seconds + 0.6);
        Arrays.stream(keys)
                .forEach(key ->
                        sound.harmonics(1, 10, t -> Sung.hz(key), t -> t > 0.3 && t < 0.3 + seconds ? 0.08 : 0));
        return sound.noise(1e-4);
    }

    private static List<PlayedNote> notesOf(Sung sound) {
        return ChordTracker.track(sound.samples, sound.rateHz).stream()
                .sorted(Comparator.comparingDouble(PlayedNote::frequencyHz))
                .toList();
    }

    private static double[] parse(String keys) {
        return Stream.of(keys.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    private static List<String> names(List<PlayedNote> notes) {
        return notes.stream()
                .map(note -> Tuning.STANDARD.nearestNote(note.frequencyHz()).name())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"60.1 63.85 67.2", "50 57.03", "48.2 52 55.1 57.9", "69.12", "72 74.9 79.15"})
    void eachNoteHasItsTimesLevelAndCents(String chord) {
        double[] keys = parse(chord);
        List<PlayedNote> notes = notesOf(chord(1, keys));
        assertThat(notes).hasSize(keys.length);
        // Ten harmonics of 0.08/h hold Σ1/h² = 1.55 times the fundamental's power.
        double levelDbfs = Units.toDecibels(0.08 * Math.sqrt(1.55));
        for (int i = 0; i < keys.length; i++) {
            PlayedNote note = notes.get(i);
            assertThat(Units.cents(note.frequencyHz(), Sung.hz(keys[i]))).isCloseTo(0, within(0.2));
            assertThat(note.frequencyHz()).isCloseTo(Sung.hz(keys[i]), within(3 * note.deviationHz()));
            assertThat(note.startSeconds()).isCloseTo(0.3, within(0.03));
            assertThat(note.endSeconds()).isCloseTo(1.3, within(0.08));
            assertThat(note.levelDbfs()).isCloseTo(levelDbfs, within(2.0));
            assertThat(note.flags()).isEmpty();
        }
    }

    @Test
    void stiffStringsHaveThePitchOfTheirFirstPartials() {
        Sung sound = new Sung(1.5);
        double[] keys = {53.1, 56.9, 60.2};
        for (double key : keys) {
            IntStream.rangeClosed(1, 12)
                    .forEach(h -> sound.partial(
                            t -> h * Sung.hz(key) * Math.sqrt((1 + 4e-4 * h * h) / (1 + 4e-4)),
                            t -> t < 0.2 ? 0 : 0.1 / h * Math.exp(-t * Math.sqrt(h))));
        }
        assertThat(notesOf(sound.noise(1e-5)).stream()
                        .mapToDouble(note -> 69 + Units.cents(note.frequencyHz(), 440) / 100)
                        .toArray())
                .containsExactly(keys, within(0.005));
    }

    @Test
    void decayingStringIsNotStruckAgainByTheNextOne() {
        Sung sound = new Sung(2);
        double[] keys = {45, 52, 61};
        for (int string = 0; string < keys.length; string++) {
            double hz = Sung.hz(keys[string]);
            double start = 0.05 + 0.35 * string;
            IntStream.rangeClosed(1, 14)
                    .forEach(h -> sound.partial(
                            t -> h * hz * Math.sqrt(1 + 1e-4 * h * h),
                            t -> t < start
                                    ? 0
                                    : 0.25 / h * Math.abs(Math.sin(0.7 * h)) * Math.exp((start - t) * (2 + 0.5 * h))));
        }

        assertThat(names(notesOf(sound.noise(1e-4)))).containsExactly("A2", "E3", "C#4");
    }

    @Test
    void triadOfSinesHasNoNoteBelowIt() {
        Sung sound = new Sung(1);
        DoubleStream.of(60, 64, 67).forEach(key -> sound.steady(Sung.hz(key), 1));
        assertThat(names(notesOf(sound))).containsExactly("C4", "E4", "G4");
    }

    @Test
    void strumGivesEachOpenStringItsCents() {
        Sung sound = new Sung(2);
        double[] keys = {40.01, 45.18, 49.86, 55.18, 58.93, 63.97};
        for (double key : keys) {
            double start = 0.3 + 0.006 * (key - 40);
            IntStream.rangeClosed(1, 20)
                    .forEach(h -> sound.partial(
                            t -> h * Sung.hz(key),
                            t -> t < start
                                    ? 0
                                    : 0.1 / h * Math.abs(Math.sin(h / 2.0)) * Math.exp((start - t) * (0.5 + 0.2 * h))));
        }
        List<PlayedNote> notes = notesOf(sound.noise(1e-4)).stream()
                .filter(note -> note.seconds() > 1)
                .toList();
        assertThat(names(notes)).containsExactly("E2", "A2", "D3", "G3", "B3", "E4");
        for (int i = 0; i < keys.length; i++) {
            assertThat(Units.cents(notes.get(i).frequencyHz(), Sung.hz(keys[i])))
                    .isCloseTo(0, within(notes.get(i).flags().isEmpty() ? 1.0 : 10));
        }
    }

    @Test
    void noteWithAStrongSecondHarmonicIsOneNote() {
        Sung sound = new Sung(1.3);
        IntStream.rangeClosed(1, 12)
                .forEach(h -> sound.partial(t -> 196 * h, t -> t < 0.3 ? 0 : (h % 2 == 0 ? 0.2 : 0.06) / h));
        assertThat(names(notesOf(sound.noise(1e-4)))).containsExactly("G3");
    }

    @Test
    void doubledOctaveInAChordIsFlaggedAsShared() {
        List<PlayedNote> notes = notesOf(chord(1, 48, 52, 55, 60));
        assertThat(names(notes)).containsExactly("C3", "E3", "G3", "C4");
        assertThat(notes.get(3).flags()).containsExactly(NoteFlag.SHARED);
        assertThat(notes.get(3).deviationCents()).isGreaterThan(9);
    }

    @Test
    void voicesWithVibratoAreOneNoteEach() {
        Sung sound = new Sung(2);
        for (int key : new int[] {57, 61, 64}) {
            sound.harmonics(
                    1, 8, t -> Sung.hz(key + 0.4 * Math.sin(2 * Math.PI * (key / 11.0) * t)), t -> t < 0.3 ? 0 : 0.08);
        }
        List<PlayedNote> notes = notesOf(sound.noise(1e-4));
        assertThat(names(notes)).containsExactly("A3", "C#4", "E4");
        assertThat(notes)
                .allSatisfy(note -> assertThat(
                                Tuning.STANDARD.nearestNote(note.frequencyHz()).cents())
                        .isCloseTo(0, within(4.0)));
    }

    @Test
    void silenceAndNoiseHaveNoNotes() {
        for (double[] samples : List.of(
                new double[0],
                new double[44_100],
                new Sung(3).noise(0.1).samples,
                Signals.pink(1 << 17, 0.01, new Random(1)))) {
            assertThat(ChordTracker.track(samples, Sung.RATE)).isEmpty();
        }
    }

    @Test
    void longNotesStayWholeHoweverTheSamplesArrive() {
        Sung sound = new Sung(14, 11_025)
                .harmonics(1, 6, t -> 220, t -> t > 0.5 && t < 13 ? 0.1 : 0)
                .harmonics(1, 6, t -> 311, t -> t > 5.9 && t < 9.1 ? 0.1 : 0)
                .noise(1e-4);
        List<PlayedNote> notes = new ArrayList<>();
        ChordTracker tracker =
                new ChordTracker(sound.rateHz, PitchRange.DEFAULT, ForkJoinPool.commonPool(), notes::add);
        Random random = new Random(1);
        for (int at = 0, count; at < sound.samples.length; at += count) {
            count = Math.min(sound.samples.length - at, random.nextInt(9000));
            tracker.write(sound.samples, at, count);
        }
        tracker.finish();
        assertThat(notes).isEqualTo(ChordTracker.track(sound.samples, sound.rateHz));
        assertThat(notes.stream()
                        .flatMapToDouble(
                                note -> DoubleStream.of(note.startSeconds(), note.endSeconds(), note.frequencyHz()))
                        .toArray())
                .containsExactly(new double[] {0.5, 13, 220, 5.9, 9.1, 311}, within(0.08));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30, 100, 1000, 3_000_000})
    void anyRateAndDamageGivesNotesInRange(double rateHz) {
        double[] samples = Signals.addNoise(Signals.tone(5000, 5000 / 9.0, 0.5, 0), 0.001, new Random(2));
        Arrays.fill(samples, 2500, 2600, Double.NaN);
        assertThat(ChordTracker.track(Arrays.copyOf(samples, (int) Math.min(5000, 20 * rateHz)), rateHz))
                .allMatch(note -> PitchRange.DEFAULT.contains(note.frequencyHz()) && note.seconds() > 0);
    }

    @Test
    void openGuitarChordHasNoNoteAnOctaveBelowItsRoot() {
        Sung sound = new Sung(4);
        for (double key : new double[] {40, 47, 52, 56, 58.8, 64}) {
            IntStream.rangeClosed(1, 24)
                    .forEach(h -> sound.partial(
                            t -> h * Sung.hz(key) * Math.sqrt(1 + 3e-5 * h * h),
                            t -> t < 0.1
                                    ? 0
                                    : 0.15 * Math.sin(0.53 * h) / Math.pow(h, 1.2) * Math.exp(-t * (0.7 + 0.12 * h))));
        }
        assertThat(names(notesOf(sound.noise(2e-4)))).startsWith("E2").contains("B2", "G#3", "B3");
    }

    @Test
    void chordIsNotTheSeriesOfAFundamentalThatNobodyPlays() {
        Analyser analyser =
                new Analyser(AnalysisSettings.defaults().withFrameLength(8192).withMethods(Method.QIFFT));
        List<Peak> chord = analyser.peaks(chord(1, 60, 63, 67).samples, 22_050, Sung.RATE);
        assertThat(Harmonics.of(chord).orElseThrow().isCoincidenceOf(Harmonics.notesOf(chord)))
                .isTrue();
        List<Peak> note = analyser.peaks(new Sung(1).harmonics(3, 12, t -> 110, t -> 0.2).samples, 22_050, Sung.RATE);
        assertThat(Harmonics.of(note).orElseThrow().isCoincidenceOf(Harmonics.notesOf(note)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"60 64 67,C4 E4 G4", "36,C2", "55 59 62 65,G3 B3 D4 F4"})
    void oneFrameShowsTheNotesAndNotTheirOvertones(String keys, String names) {
        Analyser analyser =
                new Analyser(AnalysisSettings.defaults().withFrameLength(8192).withMethods(Method.QIFFT));
        assertThat(Harmonics.notesOf(analyser.peaks(chord(1, parse(keys)).samples, 22_050, Sung.RATE)))
                .extracting(
                        note -> Tuning.STANDARD.nearestNote(note.frequencyHz()).name())
                .containsExactly(names.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "60 64 67,C",
        "64 67 72,C/E",
        "57 60 64 67,Am7",
        "60 64 67 69,C6",
        "43 59 65,G7",
        "59 62 65,Bdim",
        "60 67,",
        "60 61 62,"
    })
    void chordsAreNamedAsOnALeadSheet(String keys, String name) {
        assertThat(Chord.of(Arrays.stream(parse(keys))
                                .mapToObj(key -> new Note((int) key, 0))
                                .toList())
                        .map(chord -> chord.name(step -> new Note(step, 0).pitchClassName(false))))
                .isEqualTo(Optional.ofNullable(name));
    }

    private static Optional<ReferencePitch> referenceOf(double... cents) {
        return ReferencePitch.of(
                IntStream.range(0, cents.length)
                        .mapToObj(i -> new PlayedNote(
                                i,
                                i + 1,
                                Sung.hz(60 + i + cents[i] / 100),
                                0.1,
                                -20,
                                Optional.empty(),
                                OptionalDouble.empty()))
                        .toList(),
                Tuning.STANDARD);
    }

    @Test
    void oneStringOutOfTuneDoesNotMoveTheReferencePitch() {
        assertThat(referenceOf(0, 0, -22, 0, 0, -22).orElseThrow().a4Hz()).isCloseTo(440, within(1e-6));
        assertThat(Units.cents(referenceOf(14, 16, 40, 15).orElseThrow().a4Hz(), 440))
                .isCloseTo(15, within(1e-6));
    }

    @Test
    void referencePitchIsTheNotesMeanOffset() {
        ReferencePitch sharp = referenceOf(12, 18, 13, 17).orElseThrow();
        assertThat(Units.cents(sharp.a4Hz(), 440)).isCloseTo(15, within(1e-9));
        // The standard error of the mean of ±3 and ±2 cents.
        assertThat(Units.cents(sharp.a4Hz() + sharp.deviationHz(), sharp.a4Hz()))
                .isCloseTo(Math.sqrt(26 / 3.0 / 4), withinPercentage(3));
        assertThat(Units.cents(referenceOf(44, 52, 44, 52).orElseThrow().a4Hz(), 440))
                .isCloseTo(48, within(1e-9));
        assertThat(referenceOf(15, 15)).isEmpty();
        assertThat(referenceOf(0, 25, 49, -25, 10, -40)).isEmpty();
    }
}
