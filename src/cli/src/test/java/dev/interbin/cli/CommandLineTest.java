package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.device.JavaSound;
import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest extends CommandFixture {
    @Test
    void synthesisedToneIsFoundAgain() {
        assertThat(run("peaks @tone.wav --method fit --at 0.5")).isZero();
        assertThat(frequencies()).containsExactly(new double[] {440.25}, within(1e-6));
        assertThat(run("spectrum @tone.wav --frame 100")).isZero();
        assertThat(frequencies()).hasSize(51).endsWith(22_050);
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "peaks @tone.wav --frame 3 | 2 | --frame",
                "peaks @tone.wav --pad x | 2 | --pad",
                "peaks @tone.wav --method best | 2 | bin, pmi, qifft, fit",
                "peaks @tone.wav --threshold NaN | 2 | --threshold",
                "peaks @tone.wav --from 2 --to 1 | 2 | --to",
                "peaks @tone.wav --at 1 --to 2 | 2 | --at",
                "peaks @tone.wav --bogus | 2 | --bogus",
                "peaks | 2 | FILE",
                "plot @tone.wav -o @a.gif | 2 | .png or .svg",
                "tracks @tone.wav -o @a.wav | 1 | does not belong in a .wav file",
                "tracks @tone.wav @tone.wav -o @a.sdif | 2 | one file",
                "peaks @tone.wav --format json -o @a.csv | 1 | ends in .json",
                "tracks @tone.wav --method fit,pmi | 2 | one method",
                "tracks @tone.wav --frame 65536 | 1 | too short for tracks",
                "tracks @tone.wav --from 5 | 1 | after the sound ends",
                "plot @tone.wav -o @a.png --min-db -40 --max-db -50 | 2 | --max-db",
                "spectrum @tone.wav --pad 0 | 2 | --pad",
                "listen --seconds 0 | 2 | --seconds",
                "peaks @none.wav | 1 | none.wav: no such file",
                "peaks @list.csv | 1 | this lists frequencies, not samples",
                "peaks @tone.wav --channel 2 | 1 | no channel 2",
                "peaks @tone.wav -o @tone.wav | 1 | this is the input",
                "synth @tone.wav -o @a.wav | 1 | frequency_hz",
                "listen --device nothing | 1 | no input device has this name"
            })
    void badInputGivesOneLineAndNoData(String words, int exit, String message) {
        assertThat(run(words)).isEqualTo(exit);
        assertThat(err.toString().lines())
                .singleElement()
                .asString()
                .contains(message)
                .doesNotContain("Exception");
        assertThat(out.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "sdif", "txt"})
    void tracksComeBackAsSound(String ending) {
        assertThat(run("tracks @tone.wav --from 0.2 --to 0.8 -o @a." + ending)).isZero();
        assertThat(run("synth @a." + ending + " -o @back.wav")).isZero();
        assertThat(run("peaks @back.wav --at 0.5 --method fit --threshold -60")).isZero();
        assertThat(frequencies()).containsExactly(new double[] {440.25}, within(1e-3));
        run("peaks @back.wav --at 0.1");
        assertThat(frequencies()).isEmpty();
    }

    @Test
    void oneBadFileDoesNotStopTheOthers() {
        assertThat(run("peaks @none.wav @tone.wav --at 0 --method qifft")).isEqualTo(1);
        assertThat(out.toString()).startsWith("file,frame,").contains("tone.wav,0,");
        assertThat(err.toString()).contains("none.wav");
    }

    @Test
    void failedRunLeavesAnExistingOutput() {
        assertThat(run("peaks @none.wav -o @list.csv")).isEqualTo(1);
        assertThat(folder.resolve("list.csv")).content().contains("440.25");
    }

    @Test
    void standardInputIsReadLikeAFile() throws IOException {
        run("peaks @tone.wav");
        String fromFile = out.toString();
        InputStream before = System.in;
        try {
            System.setIn(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("tone.wav"))));
            assertThat(run("peaks -")).isZero();
            assertThat(out.toString()).isEqualTo(fromFile);
            assertThat(run("peaks -")).isOne();
            assertThat(err.toString()).contains("standard input: it is empty");
            System.setIn(new ByteArrayInputStream("frequency_hz\n300\n".getBytes(StandardCharsets.UTF_8)));
            assertThat(run("synth - -o @piped.wav")).isZero();
        } finally {
            System.setIn(before);
        }
        run("peaks @piped.wav --at 1 --method fit");
        assertThat(frequencies()).containsExactly(new double[] {300}, within(1e-6));
    }

    @Test
    void failedWriteToAFileIsNoClosedPipe() throws IOException {
        try (FileOutputStream full =
                new FileOutputStream(folder.resolve("out.csv").toFile()) {
                    @Override
                    public void write(byte[] bytes, int offset, int count) throws IOException {
                        throw new IOException("the pipeline has no room");
                    }
                }) {
            Terminal terminal = new Terminal(new StandardOutput(full), new PrintStream(err), false);
            assertThat(Main.run(
                            terminal, sound, "peaks", folder.resolve("tone.wav").toString()))
                    .isOne();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void closedPipeEndsQuietlyInAnyLanguage() throws Exception {
        Path fifo = folder.resolve("fifo");
        assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor())
                .isZero();
        RandomAccessFile reader = new RandomAccessFile(fifo.toFile(), "rw");
        OutputStream closed = new StandardOutput(new FileOutputStream(fifo.toFile()) {
            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                throw new IOException("Tubería rota");
            }
        });
        reader.close();
        assertThat(Main.run(
                        new Terminal(closed, new PrintStream(err), false),
                        sound,
                        "peaks",
                        folder.resolve("tone.wav").toString()))
                .isZero();
        assertThat(err.size()).isZero();
    }

    @Test
    void helpListsTheCommandsAndDevicesTheInputs() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("peaks", "spectrum", "listen", "devices", "synth", "plot");
        assertThat(run("devices")).isZero();
        assertThat(out.toString().lines()).containsExactly("Default", "Built-in", "USB mic");
    }

    @Test
    void unpluggedMicrophoneEndsListeningWithItsRowsWritten() throws Exception {
        CompletableFuture<Integer> exit = CompletableFuture.supplyAsync(() -> run("listen --method fit --max-peaks 1"));
        FakeSound.await(() -> out.toString().lines().count() > 2);
        fake.unplugged = true;
        assertThat(exit.get(20, TimeUnit.SECONDS)).isEqualTo(1);
        assertThat(frequencies()[0]).isCloseTo(FakeSound.TONE_HZ, within(1e-3));
        assertThat(err.toString()).contains("stopped delivering");
    }

    /** .ci/with-microphone sets the variable, and plays that tone into a private sound server. */
    @Test
    @EnabledIfEnvironmentVariable(named = "INTERBIN_TEST_TONE_HZ", matches = ".+")
    void realCaptureHearsTheTone() {
        sound = new JavaSound();
        assertThat(run("listen --seconds 2 --method qifft --max-peaks 1"))
                .as(err.toString())
                .isZero();
        double[] heard = Arrays.stream(frequencies()).sorted().toArray();
        assertThat(heard).hasSizeGreaterThan(20);
        assertThat(heard[heard.length / 2])
                .isCloseTo(Double.parseDouble(System.getenv("INTERBIN_TEST_TONE_HZ")), within(0.05));
    }

    @Test
    void frameIsChosenAndReportedOrSaidToBeTooShort() throws IOException {
        Files.writeString(folder.resolve("bass.csv"), "frequency_hz,shape\n41.2,saw\n");
        assertThat(run("synth @bass.csv -o @bass.wav --seconds 1")).isZero();
        assertThat(run("peaks @bass.wav --method qifft --max-peaks 2 --at 0.5 --frame auto"))
                .isZero();
        assertThat(frequencies()).containsExactly(new double[] {41.2, 82.4}, within(0.02));
        assertThat(err.toString()).contains("chose a frame of 8192 samples");
        assertThat(run("peaks @bass.wav --frame 1024")).isZero();
        assertThat(err.toString()).contains("41 Hz apart", "a frame of 8192 would do");
        assertThat(run("listen --frame auto --seconds 0.6 --method qifft --max-peaks 1"))
                .isZero();
        assertThat(err.toString()).contains("chose a frame of");
        assertThat(frequencies()).isNotEmpty();
        assertThat(run("peaks @bass.wav --frame big")).isEqualTo(2);
    }

    @Test
    void spectrumOfARangeHasEveryFrameAsItWouldBeAlone() {
        assertThat(run("spectrum @tone.wav --frame 100 --hop 441 --from 0.2 --to 0.25"))
                .isZero();
        List<String> rows = out.toString().lines().toList();
        assertThat(rows).hasSize(1 + 5 * 51).startsWith("bin,frequency_hz,magnitude_dbfs,amplitude,phase_rad,time_s");
        // Frame 22 begins at sample 22 × 441, and is centred 50 later.
        run("spectrum @tone.wav --frame 100 --at " + 9752 / 44_100.0);
        assertThat(rows.subList(1 + 2 * 51, 1 + 3 * 51))
                .isEqualTo(out.toString()
                        .lines()
                        .skip(1)
                        .map(row -> row + ",0.221133787")
                        .toList());
    }
}
