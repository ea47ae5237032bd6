package dev.interbin.export;

import dev.interbin.audio.Problem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file under a temporary name and then renames it, so that a failure never damages what was there. */
public final class SafeFile {
    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    private static volatile Runnable beforeExit = () -> {};

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            beforeExit.run();
            UNFINISHED.forEach(path -> path.toFile().delete());
        }));
    }

    private SafeFile() {}

    /** Sets what may still finish a file when the program is told to end; unfinished ones are deleted after it. */
    public static void beforeExit(Runnable windUp) {
        beforeExit = windUp;
    }

    /** Writes the target, unless it is one of the inputs. */
    public static void write(Path target, Collection<Path> inputs, Content content) throws Problem {
        try {
            if (Files.notExists(target)) {
                replace(target.toAbsolutePath(), content);
                return;
            }
            check(target, inputs);
            if (Files.isRegularFile(target)) {
                replace(target.toRealPath(), content);
            } else {
                // A pipe or device cannot be replaced, and has no content to lose.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw Problem.of(target.toString(), e);
        }
    }

    private static void check(Path target, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw new Problem(
                        target.toString(), "this is the input, which would be overwritten; choose another name");
            }
        }
        if (Files.isDirectory(target)) {
            throw new Problem(target.toString(), "this is a folder; give a file name");
        }
        if (!Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = target.resolveSibling(
                ".interbin-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        UNFINISHED.add(temporary);
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    keepPermissions(old, temporary);
                }
                content.writeTo(out);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            temporary.toFile().delete();
            UNFINISHED.remove(temporary);
        }
    }

    private static boolean keepPermissions(PosixFileAttributeView old, Path temporary) {
        try {
            Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
            return true;
        } catch (IOException diskHasNoPermissions) {
            return false;
        }
    }
}
