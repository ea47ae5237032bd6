package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No slip on the command line destroys a file. */
class OutputsTest extends CommandFixture {
    @ParameterizedTest
    @ValueSource(strings = {"peaks", "partials", "spectrum", "pitch", "notes", "tracks", "measure", "average", "plot"})
    void aForgottenOutputNameLeavesTheFirstRecording(String command) throws IOException {
        Path first = Files.copy(folder.resolve("tone.wav"), folder.resolve("first.wav"));
        assertThat(run(command + " -o @first.wav @tone.wav")).isNotZero();
        assertThat(err.toString()).hasLineCount(1);
        assertThat(first).hasSameBinaryContentAs(folder.resolve("tone.wav"));
    }

    /** The input does not exist, so a message about the output shows that it was checked first. */
    @ParameterizedTest
    @CsvSource({
        "peaks, csv",
        "spectrum, csv",
        "pitch, csv",
        "notes, mid",
        "tracks, sdif",
        "measure, csv",
        "average, csv",
        "plot, png",
        "synth, wav"
    })
    void theOutputIsCheckedBeforeTheInputIsRead(String command, String extension) throws IOException {
        Files.writeString(folder.resolve("old." + extension), "fLaC\0\0\0");
        assertThat(run(command + " @absent -o @old." + extension)).isOne();
        assertThat(err.toString()).contains("not overwritten").hasLineCount(1);
        assertThat(run(command + " @absent -o @nowhere/new." + extension)).isOne();
        assertThat(err.toString()).contains("new." + extension + ": no such file or folder");
    }

    @Test
    void soundIsNotWrittenOverAListAndTheMicrophoneIsNotOpenedInVain() {
        assertThat(run("synth - -o @list.csv")).isOne();
        assertThat(folder.resolve("list.csv")).content().startsWith("frequency_hz");
        assertThat(run("listen -o @tone.wav")).isOne();
        assertThat(fake.tried).isEmpty();
    }

    @Test
    void aMidiTrackIsNamedWithoutTheFolder() throws IOException {
        assertThat(run("notes @tone.wav -o @notes.mid")).isZero();
        assertThat(Files.readString(folder.resolve("notes.mid"), StandardCharsets.ISO_8859_1))
                .contains("tone.wav")
                .doesNotContain(folder.getFileName().toString());
    }
}
