package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.device.SoundSystem;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in a folder that holds a tone, with fake sound devices. */
abstract class CommandFixture {
    @TempDir
    Path folder;

    final FakeSound fake = new FakeSound();
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    SoundSystem sound = fake;

    /** Runs words in which @ stands for the test's folder. */
    int run(String words) {
        out.reset();
        err.reset();
        return Main.run(
                new Terminal(out, new PrintStream(err), false),
                sound,
                Arrays.stream(words.split(" "))
                        .map(word -> word.replace("@", folder + File.separator))
                        .toArray(String[]::new));
    }

    double[] frequencies() {
        return CsvReader.builder().ofNamedCsvRecord(out.toString()).stream()
                .mapToDouble(row -> Double.parseDouble(row.getField("frequency_hz")))
                .toArray();
    }

    @BeforeEach
    void makeATone() throws IOException {
        Files.writeString(folder.resolve("list.csv"), "frequency_hz\n440.25\n");
        assertThat(run("synth @list.csv -o @tone.wav --seconds 1")).isZero();
    }
}
