package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.file.WavWriter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitchCommandsTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private int exit;

    /** Runs words in which @ stands for the test's folder, and returns the output. */
    private String run(String words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exit = Main.run(
                new Terminal(out, new PrintStream(err), false),
                new FakeSound(),
                Arrays.stream(words.split(" "))
                        .map(word -> word.replace("@", folder + File.separator))
                        .toArray(String[]::new));
        return out.toString();
    }

    private List<String> cells(String words, String... columns) {
        return CsvReader.builder().ofNamedCsvRecord(run(words)).stream()
                .map(row -> Arrays.stream(columns).map(row::getField).collect(Collectors.joining(" ")))
                .toList();
    }

    /** The left channel has A3, a rest, and the pure third above it; the right has G4. */
    @BeforeEach
    void makeATune() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("tune.wav"))) {
            WavWriter.write(
                    Sounds.of(
                            1.5,
                            t -> t > 0.5 && t < 1 ? 0 : 0.25 * Math.sin(2 * Math.PI * (t < 1 ? 220 : 275) * t),
                            Sounds.tone(392, 0.1)),
                    out,
                    fraction -> {});
        }
    }

    @Test
    void pitchHasARowEveryTenMillisecondsAndEmptyCellsInARest() {
        List<String> lines = run("pitch @tune.wav --channel 1").lines().toList();
        assertThat(lines).hasSize(151).startsWith("time_s,frequency_hz,note,cents,confidence,level_dbfs");
        assertThat(lines.get(26)).matches("0.25,(220.0000|219.9999)\\d\\d,A3,-?0.000\\d,1.000,-12.04");
        assertThat(lines.get(76)).isEqualTo("0.75,,,,0.000,");
        assertThat(cells("pitch @tune.wav --channel 1 --at 1.204", "time_s", "note"))
                .containsExactly("1.20 C#4");
        assertThat(cells("pitch @tune.wav --min-hz 300 --from 0.2 --to 0.21", "time_s", "note"))
                .containsExactly("0.20 G4", "0.21 G4");
    }

    @Test
    void notesAreNamedByTheTuningForEachFileAndChannel() {
        assertThat(cells("notes @tune.wav --channel all", "channel", "note")).containsExactly("1 A3", "1 C#4", "2 G4");
        assertThat(Double.valueOf(
                        cells("notes @tune.wav --channel 1 --from 1", "cents").get(0)))
                .isCloseTo(-13.686, within(0.01));
        assertThat(Double.valueOf(cells("notes @tune.wav --channel 1 --from 1 --temperament just --tonic a", "cents")
                        .get(0)))
                .isCloseTo(0, within(0.01));
        assertThat(cells("notes @tune.wav @none.wav --channel 2 --transpose 2", "file", "note"))
                .containsExactly(folder.resolve("tune.wav") + " A4");
        assertThat(exit).isOne();
        assertThat(run("notes @tune.wav --channel 2 --csv-style semicolon")).contains("\n0,00;1,50;G4;39");
    }

    @Test
    void chordsListEveryNoteWhereOneVoiceIsFlagged() throws Exception {
        assertThat(cells("notes @tune.wav --chords --from 1.1", "note", "flags"))
                .containsExactlyInAnyOrder("C#4 ", "G4 ");
        assertThat(cells("notes @tune.wav --from 1.1 --to 1.4", "flags")).containsOnly("polyphonic");
        run("notes @tune.wav --chords --from 1.1 -o @chord.mid");
        // A name, a tempo, an end, and two events for each note.
        assertThat(MidiSystem.getSequence(folder.resolve("chord.mid").toFile())
                        .getTracks()[0]
                        .size())
                .isEqualTo(7);
    }

    @Test
    void midiHoldsTheKeysAtTheirTimes() throws Exception {
        run("notes @tune.wav --channel 1 -o @tune.mid");
        Sequence sequence = MidiSystem.getSequence(folder.resolve("tune.mid").toFile());
        javax.sound.midi.Track track = sequence.getTracks()[0];
        double secondsPerTick = sequence.getMicrosecondLength() / 1e6 / sequence.getTickLength();
        assertThat(IntStream.range(0, track.size())
                        .mapToObj(track::get)
                        .flatMap(event -> event.getMessage() instanceof ShortMessage message
                                ? Stream.of((message.getCommand() == ShortMessage.NOTE_ON ? "on " : "off ")
                                        + message.getData1() + " at "
                                        + Math.round(10 * secondsPerTick * event.getTick()))
                                : Stream.empty()))
                .containsExactly("on 57 at 0", "off 57 at 5", "on 61 at 10", "off 61 at 15");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pitch @tune.wav --min-hz 500 --max-hz 100 | 2 | must lie below",
                "pitch @tune.wav --min-hz NaN | 2 | from 10 to 8000",
                "pitch @tune.wav --temperament odd | 2 | vallotti",
                "pitch @tune.wav -o @a.mid | 2 | interbin notes",
                "notes @tune.wav --tonic H | 2 | --tonic",
                "notes @tune.wav --transpose 99 | 2 | --transpose",
                "notes @tune.wav --transpose 2 -o @a.mid | 2 | keys that sound",
                "pitch @tune.wav --from 9 | 1 | after the sound ends",
                "notes @tune.wav --channel 3 | 1 | no channel 3"
            })
    void badInputGivesOneLineAndNoData(String words, int code, String message) {
        assertThat(run(words)).isEmpty();
        assertThat(exit).isEqualTo(code);
        assertThat(err.toString().lines()).singleElement().asString().contains(message);
    }

    /** The launchers tell a command from a file by this, and start a command with the faster compiler. */
    @Test
    void everyCommandIsAWordOfSmallLetters() {
        String help = run("--help");
        List<String> commands = help.substring(help.indexOf("Commands:"))
                .lines()
                .filter(line -> line.matches("  \\S+ .*"))
                .map(line -> line.strip().replaceFirst(" .*", ""))
                .toList();
        assertThat(commands).contains("peaks", "notes").allMatch(name -> name.matches("[a-z]+"));
    }
}
