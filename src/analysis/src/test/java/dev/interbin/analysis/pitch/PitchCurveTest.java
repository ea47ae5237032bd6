package dev.interbin.analysis.pitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Drivers;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Tuning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PitchCurveTest {
    /** A recording that has only got so far. */
    private static final class Growing implements Recording {
        private final Recording whole;
        long end;

        Growing(Recording whole) {
            this.whole = whole;
        }

        @Override
        public String name() {
            return whole.name();
        }

        @Override
        public double sampleRateHz() {
            return whole.sampleRateHz();
        }

        @Override
        public int channels() {
            return 1;
        }

        @Override
        public String encoding() {
            return whole.encoding();
        }

        @Override
        public long end() {
            return end;
        }

        @Override
        public int read(long first, int count, double[][] into) throws IOException {
            return whole.read(first, (int) Math.max(0, Math.min(count, end - first)), into);
        }
    }

    private static double saw(double hz, double seconds) {
        return IntStream.rangeClosed(1, 6)
                .mapToDouble(h -> 0.2 / h * Math.cos(2 * Math.PI * h * hz * seconds))
                .sum();
    }

    /** The limits leave a third of the promised 150 ms, or eight periods, for the device and the screen. */
    @ParameterizedTest
    @CsvSource({"0,440,100", "415.3,440,100", "55,440,100", "220,110,100", "0,27.5,195"})
    void liveReadingNamesANewNoteSoon(double beforeHz, double hz, int millis) throws IOException {
        Growing sound = new Growing(Sounds.of(2, t -> t >= 1 ? saw(hz, t) : beforeHz > 0 ? saw(beforeHz, t) : 0));
        LivePitchCurve live = new LivePitchCurve(Driver.live(Drivers.whole(sound)));
        for (int now = 10; now < 1500; now += 15) {
            sound.end = sound.sampleAt(now / 1000.0);
            Optional<Integer> key = TunerReading.atEnd(live.update().orElseThrow())
                    .map(reading -> Tuning.STANDARD
                            .nearestNote(reading.note().frequencyHz())
                            .midi());
            if (now >= 1000 + millis) {
                assertThat(key)
                        .as("at %d ms", now)
                        .contains(Tuning.STANDARD.nearestNote(hz).midi());
            }
        }
    }

    @Test
    void liveTakeKeepsItsLastSecondsAndALongNoteWhole() throws IOException {
        Growing sound = new Growing(Sounds.of(30, t -> saw(t < 20 ? 200 : t < 22 ? 300 : 250, t)));
        LivePitchCurve live = new LivePitchCurve(Driver.live(Drivers.whole(sound)));
        Transcription take = Transcription.EMPTY;
        for (int quarter = 1; quarter <= 120; quarter++) {
            sound.end = sound.sampleAt(quarter / 4.0);
            take = live.update().orElseThrow();
        }
        assertThat(take.curve().size()).isBetween(1200, 1500);
        assertThat(take.notes().all())
                .extracting(note -> Math.round(note.startSeconds()) + " s " + Math.round(note.frequencyHz()) + " Hz")
                .containsExactly("0 s 200 Hz", "20 s 300 Hz", "22 s 250 Hz");
    }

    @Test
    void readingInALongNoteFollowsThePeg() throws IOException {

        Transcription take = Transcription.ofVoice(
                driver(Sounds.of(6, t -> t < 5 ? saw(438 + 0.4 * t, t) : 0), Span.WHOLE),
                PitchRange.DEFAULT,
                soFar -> {});
        assertThat(TunerReading.at(take, 1).orElseThrow().note().frequencyHz()).isCloseTo(438.8, within(0.01));
        assertThat(TunerReading.at(take, 4).orElseThrow().note().frequencyHz()).isCloseTo(441.2, within(0.01));
        assertThat(TunerReading.at(take, 5.5)).isEmpty();
    }

    @Test
    void rangeHasThePointsOfTheWholeRun() throws IOException {
        Recording sound = Sounds.of(9, t -> saw(200 + 5 * t, t));
        List<Pitch> whole = new ArrayList<>();
        List<Pitch> part = new ArrayList<>();
        PitchFeed.follow(driver(sound, Span.WHOLE), PitchRange.DEFAULT, whole::addAll);
        PitchFeed.follow(driver(sound, new Span(5.503, 6)), PitchRange.DEFAULT, part::addAll);
        assertThat(part).hasSize(50);
        for (int i = 0; i < part.size(); i++) {
            assertThat(part.get(i).timeSeconds()).isEqualTo(whole.get(551 + i).timeSeconds());
            assertThat(part.get(i).frequencyHz().orElseThrow())
                    .isCloseTo(200 + 10 * part.get(i).timeSeconds(), within(0.003));
        }
    }

    /** Twenty seconds of notes 0.7 s long, with a second voice if there are chords. */
    private static Recording tune(boolean chords) {
        return Sounds.of(
                20,
                t -> t % 0.7 > 0.6
                        ? 0
                        : saw(200 * Math.pow(2, (int) (t / 0.7) % 5 / 6.0), t)
                                + (chords ? saw(431 * Math.pow(2, (int) (t / 0.7) % 3 / 12.0), t) : 0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rangeHasTheNotesOfTheWholeSound(boolean chords) throws IOException {
        NoteAnalysis analysis = new NoteAnalysis(PitchRange.DEFAULT, Tuning.STANDARD, chords, NoteCorrections.NONE);
        List<List<String>> found = new ArrayList<>();
        for (Span span : List.of(Span.WHOLE, new Span(11.33, 15.1))) {
            found.add(analysis.collect(driver(tune(chords), span)).stream()
                    .map(ChannelRow::value)
                    .filter(note -> note.startSeconds() > 11.5 && note.endSeconds() < 15)
                    .map(note -> "%.2f %.2f %.3f".formatted(note.startSeconds(), note.endSeconds(), note.frequencyHz()))
                    .toList());
        }
        assertThat(found.get(1)).hasSizeGreaterThanOrEqualTo(chords ? 8 : 4).isEqualTo(found.get(0));
    }

    @Test
    void liveChordIsReadWithinHalfASecond() throws IOException {
        Growing sound = new Growing(Sounds.of(2, t -> t < 1 ? 0 : saw(220, t) + saw(277, t) + saw(331, t)));
        LiveChords live = new LiveChords(Driver.live(Drivers.whole(sound)));
        sound.end = sound.sampleAt(1.5);
        assertThat(live.update().orElseThrow().soundingNow().stream()
                        .mapToDouble(PlayedNote::frequencyHz)
                        .toArray())
                .containsExactly(new double[] {220, 277, 331}, within(0.05));
    }

    @Test
    void correctionsApplyOnlyToTheNotesThatTheyName() {
        double[] hz = {440, 220, 442, 660};
        List<PlayedNote> notes = IntStream.range(0, 4)
                .mapToObj(i -> new PlayedNote(
                        i, i + (i == 1 ? 0.1 : 1), hz[i], 0.01, -20, Optional.empty(), OptionalDouble.empty()))
                .toList();
        NoteCorrections corrections =
                NoteCorrections.NONE.merging(notes.subList(0, 3)).deleting(notes.subList(3, 4));
        assertThat(corrections.applyTo(new NoteList(notes)).all())
                .singleElement()
                .extracting(PlayedNote::startSeconds, PlayedNote::endSeconds, PlayedNote::frequencyHz)
                .containsExactly(0.0, 3.0, 441.0);
        assertThat(corrections.applyTo(new NoteList(notes.subList(0, 2))).all()).isEqualTo(notes.subList(0, 2));
    }

    private static Driver driver(Recording sound, Span span) {
        return new Driver(new Selection(sound, ChannelChoice.MIX, span), new Sounds.Notices());
    }
}
