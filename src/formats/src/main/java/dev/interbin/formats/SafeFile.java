package dev.interbin.formats;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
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

    /** Sets an action that may finish pending files at JVM shutdown. Files still unfinished after it are deleted. */
    public static void beforeExit(Runnable action) {
        beforeExit = action;
    }

    /**
     * Writes a result. If another program has locked the target, the result is saved beside it under a numbered name.
     */
    static void write(Path target, Content content) throws Problem {
        write(target, content, true);
    }

    /** Writes one of the program's own text files, and its folder if need be. No copy is kept if it cannot be replaced. */
    public static void update(Path target, String text) throws Problem {
        try {
            Files.createDirectories(
                    Objects.requireNonNull(target.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw Problem.of(target.toString(), e);
        }
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)), false);
    }

    private static void write(Path target, Content content, boolean keepOnFailure) throws Problem {
        try {
            if (Files.notExists(target)) {
                replace(target.toAbsolutePath(), content, keepOnFailure);
                return;
            }
            requireWritable(target);
            if (Files.isRegularFile(target)) {
                replace(target.toRealPath(), content, keepOnFailure);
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

    /** Throws if it is clear beforehand that a file cannot be written. */
    static void requireWritable(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new Problem(target.toString(), "this is a folder; give a file name");
        }
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new NoSuchFileException(target.toString());
        }
        Path changed = Files.exists(target) ? target : folder;
        changed.getFileSystem().provider().checkAccess(changed, AccessMode.WRITE);
    }

    private static void replace(Path target, Content content, boolean keepOnFailure) throws IOException {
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
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw keepOnFailure ? keepBeside(target, temporary) : e;
            }
        } finally {
            temporary.toFile().delete();
            UNFINISHED.remove(temporary);
        }
    }

    /** Windows does not let a file be replaced while a program such as Excel has it open. */
    private static Problem keepBeside(Path target, Path finished) throws IOException {
        String name = String.valueOf(target.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 2; ; number++) {
            Path other = target.resolveSibling(name.substring(0, dot) + " (" + number + ")" + name.substring(dot));
            if (!Files.exists(other, LinkOption.NOFOLLOW_LINKS)) {
                Files.move(finished, other);
                return new Problem(
                        target.toString(),
                        tr(
                                "it cannot be replaced, probably because another program has it open; the result is saved as {0}",
                                other.getFileName()));
            }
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
