package dev.interbin.audio.file;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Creates temporary files. Standard input and pipes are copied to one, because the readers need random access. */
public final class Spool {
    private static final int FILE_TYPE = 0xF000;
    private static final int FIFO = 0x1000;

    private Spool() {}

    public static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }

    /** Returns the name to show for a path in messages. */
    public static String nameOf(Path path) {
        return isStandardInput(path) ? "standard input" : path.toString();
    }

    /** Tells whether a path is standard input or a named pipe, which can be read only once. */
    public static boolean isNeededFor(Path path) throws IOException {
        return isStandardInput(path)
                || (path.getFileSystem().supportedFileAttributeViews().contains("unix")
                        && Files.getAttribute(path, "unix:mode") instanceof Integer mode
                        && (mode & FILE_TYPE) == FIFO);
    }

    /** Copies a pipe to a temporary file that only this user can read, and that is deleted on exit at the latest. */
    public static Path copy(Path path) throws IOException {
        try (InputStream pipe = isStandardInput(path) ? null : Files.newInputStream(path)) {
            return copy(pipe == null ? System.in : pipe, nameOf(path));
        }
    }

    private static Path copy(InputStream in, String name) throws Problem {
        try {
            Path copy = newFile();
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Opens an empty temporary file, which is deleted when it is closed. */
    public static FileChannel scratch() throws IOException {
        return FileChannel.open(
                newFile(), StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Returns the error to show when {@code name} could not be copied to a temporary file. */
    public static Problem failure(String name, IOException e) {
        return Problem.of(tr("{0}, while it was copied to {1}", name, System.getProperty("java.io.tmpdir")), e);
    }

    static Path newFile() throws IOException {
        return Files.createTempFile("interbin-", ".tmp");
    }
}
