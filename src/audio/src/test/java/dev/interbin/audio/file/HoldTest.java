package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HoldTest {
    @TempDir
    Path folder;

    private Path write(String name, double seconds, double value) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            WavWriter.write(Sounds.of(seconds, t -> value), out, fraction -> {});
        }
        return folder.resolve(name);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS) // which does not let an open file be replaced
    void aHoldReadsTheSameSoundAfterTheFileIsReplacedAndTheOriginalClosed() throws IOException {
        Recording original = AudioFiles.open(write("take.wav", 0.1, 0.25));
        Files.move(write("new.wav", 0.1, 0.5), folder.resolve("take.wav"), StandardCopyOption.REPLACE_EXISTING);
        try (AudioFiles.Handle hold = AudioFiles.handleTo(original)) {
            original.close();
            assertThat(Sounds.samples(hold.recording())).hasSize(800).containsOnly(0.25);
            assertThat(hold.recording().notices()).isEmpty();
        }
        assertThatThrownBy(() -> AudioFiles.handleTo(original)).hasMessageContaining("closed");
    }

    @Test
    void aFileThatIsWrittenToWhileOpenSaysSo() throws IOException {
        try (Recording recording = AudioFiles.open(write("take.wav", 0.1, 0.25))) {
            write("take.wav", 0.2, 0.5);
            assertThat(recording.notices()).singleElement().asString().contains("written to while it was open");
        }
    }
}
