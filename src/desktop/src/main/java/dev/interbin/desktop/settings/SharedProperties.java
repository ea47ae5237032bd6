package dev.interbin.desktop.settings;

import dev.interbin.formats.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Properties;
import java.util.stream.Collectors;

/** Reads and writes the properties files that several windows share, each in its own process. */
public final class SharedProperties {
    private static final int MAX_BYTES = 1 << 22;

    /** Reads a file, changes it and writes it back. */
    public interface Update {
        void run() throws IOException;
    }

    private SharedProperties() {}

    /** Returns a file's text. Editors on Windows may add a byte order mark, or save as UTF-16. */
    public static String readText(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES);
            boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
        }
    }

    /** Replaces a file by these entries, sorted. */
    public static void write(Path path, Properties entries) throws IOException {
        StringWriter text = new StringWriter();
        entries.store(text, null);
        SafeFile.update(
                path,
                text.toString()
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .sorted()
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    /** Runs an update while no other window updates a file in this folder. */
    public static synchronized void locked(Path folder, Update update) throws IOException {
        Files.createDirectories(folder);
        try (FileChannel lock =
                FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lockIfSupported(lock);
            update.run();
        }
    }

    /** Some network file systems have no locks. Saving without one is better than not saving. */
    private static boolean lockIfSupported(FileChannel file) {
        try {
            return file.lock().isValid();
        } catch (IOException unsupported) {
            return false;
        }
    }
}
