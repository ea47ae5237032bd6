package dev.interbin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.Problem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    @TempDir
    Path folder;

    @Test
    void failedOrCancelledWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path target = Files.writeString(folder.resolve("out.csv"), "old");
        assertThatThrownBy(() -> SafeFile.write(target, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("out.csv: the disk is full");
        assertThatThrownBy(() -> SafeFile.write(target, out -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void resultThatCannotReplaceItsTargetIsKeptBesideIt() throws IOException {
        Path target = folder.resolve("out.csv");
        Files.writeString(folder.resolve("out (2).csv"), "earlier");
        // No system renames a file over a full folder, which stands in for a lock.
        assertThatThrownBy(() -> SafeFile.write(target, out -> {
                    out.write('x');
                    Files.createDirectories(target.resolve("held"));
                }))
                .hasMessageContainingAll("another program has it open", "saved as out (3).csv");
        assertThat(folder.resolve("out (3).csv")).hasContent("x");
        assertThat(folder.resolve("out (2).csv")).hasContent("earlier");
    }

    @Test
    void placesThatCannotBeWrittenAreExplained() {
        assertThatThrownBy(() -> SafeFile.write(folder.resolve("none/out.csv"), out -> {}))
                .hasMessageContaining("no such file or folder");
        assertThat(Problem.of("out.csv", new FileSystemException("x", null, "Read-only file system")))
                .hasMessageContaining("folder is read-only");
        assertThat(Problem.of("out.csv", new AccessDeniedException("x"))).hasMessageContaining("permission denied");
    }
}
