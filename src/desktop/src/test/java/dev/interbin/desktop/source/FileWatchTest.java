package dev.interbin.desktop.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.audio.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatchTest {
    @Test
    void aChangeIsReportedOnceWhenTheWriterHasFinished(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("take.wav"), "a");
        FileWatch watch = new FileWatch(file, FileStamp.of(file).orElseThrow());
        assertThat(watch.hasChanged()).isFalse();
        Files.delete(file);
        assertThat(List.of(watch.hasChanged(), watch.hasChanged())).containsOnly(false);
        Files.writeString(file, "bb");
        assertThat(watch.hasChanged()).isFalse();
        Files.writeString(file, "ccc");
        assertThat(List.of(watch.hasChanged(), watch.hasChanged(), watch.hasChanged()))
                .containsExactly(false, true, false);
    }
}
