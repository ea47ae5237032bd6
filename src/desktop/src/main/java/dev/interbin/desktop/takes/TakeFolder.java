package dev.interbin.desktop.takes;

import dev.interbin.audio.Problem;
import dev.interbin.audio.file.GrowingWavFile;
import dev.interbin.desktop.settings.Folders;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folder of recorded takes. While a take is being written, an empty file beside it is kept locked. If that file is
 * found without its lock, the program ended before the take did.
 */
final class TakeFolder {
    private static final String UNFINISHED = ".unfinished";

    /** A take that is being written. Closing it without {@link #finish} leaves it to be offered at the next start. */
    record OpenTake(Path wav, FileChannel lock) implements Closeable {
        void finish() throws IOException {
            close();
            Files.deleteIfExists(Path.of(wav + UNFINISHED));
        }

        @Override
        public void close() throws IOException {
            lock.close();
        }
    }

    final Path path;

    TakeFolder(Path path) {
        this.path = path;
    }

    /** Reserves a name from the date and time. */
    OpenTake begin() throws Problem {
        try {
            Files.createDirectories(path);
            Path wav = Folders.datedFile(
                    path, "take", ".wav", name -> Files.exists(name) || Files.exists(Path.of(name + UNFINISHED)));
            FileChannel lock = FileChannel.open(
                    Path.of(wav + UNFINISHED), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            tryLock(lock);
            return new OpenTake(wav, lock);
        } catch (IOException e) {
            throw Problem.of(path.toString(), e);
        }
    }

    /** Returns false only if someone else holds the lock. A file system without locks still has to record. */
    private static boolean tryLock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProgram) {
            return false;
        } catch (IOException unsupported) {
            return true;
        }
    }

    /** Returns the takes that were interrupted, oldest first, and each only once. It skips those that another window is still writing. */
    List<Path> collectUnfinished() throws IOException {
        List<Path> takes = new ArrayList<>();
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                for (String name : files.map(Path::toString)
                        .filter(each -> each.endsWith(UNFINISHED))
                        .sorted()
                        .toList()) {
                    try (OpenTake take = new OpenTake(
                            Path.of(name.substring(0, name.length() - UNFINISHED.length())),
                            FileChannel.open(Path.of(name), StandardOpenOption.WRITE))) {
                        if (tryLock(take.lock())) {
                            take.finish();
                            takes.add(take.wav());
                        }
                    }
                }
            }
        }
        return takes.stream()
                .filter(wav -> wav.toFile().length() > GrowingWavFile.HEADER_BYTES)
                .toList();
    }
}
