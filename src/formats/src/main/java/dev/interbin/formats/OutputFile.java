package dev.interbin.formats;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/** A validated output path: writing to it overwrites neither an input nor a file of another kind. */
public final class OutputFile {
    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /**
     * Validates a path, and throws if a result of this kind cannot or must not go there. Call this before the work
     * starts.
     */
    public static OutputFile of(Path path, FileKind kind, Collection<Path> inputs) throws Problem {
        try {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.exists(path) && Files.isSameFile(input, path)) {
                    throw new Problem(
                            path.toString(), "this is the input, which would be overwritten; choose another name");
                }
            }
            Optional<String> error = kind.extensionError(path);
            if (error.isPresent()) {
                throw new Problem(path.toString(), error.get());
            }
            SafeFile.requireWritable(path);
            if (holdsOtherContent(path, kind)) {
                throw new Problem(
                        path.toString(),
                        tr(
                                "this file exists and is not {0} from Interbin, so it is not overwritten; choose another name, or delete it first",
                                tr(kind.label())));
            }
            return new OutputFile(path);
        } catch (IOException e) {
            throw Problem.of(path.toString(), e);
        }
    }

    private static boolean holdsOtherContent(Path path, FileKind kind) throws IOException {
        if (!Files.isRegularFile(path) || Files.size(path) == 0) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return !kind.isContentOf(path, in.readNBytes(FileKind.HEAD_BYTES));
        }
    }

    /** Writes the result. A failure leaves the old file as it was. */
    public void write(SafeFile.Content content) throws Problem {
        SafeFile.write(path, content);
    }

    /** Writes a log under its own name from the first byte on, so that a failure or a crash leaves what has been flushed. */
    public void writeAsItGoes(SafeFile.Content content) throws Problem {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw Problem.of(path.toString(), e);
        }
    }
}
