package dev.interbin.desktop.messages;

import dev.interbin.formats.SafeFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Keeps the stack traces of defects in a file of bounded size, newest last. */
public final class DefectLog {
    /** At four bytes a character, the file stays under 1 MiB. */
    private static final int MAX_CHARS = 1 << 18;

    private final Path path;

    public DefectLog(Path path) {
        this.path = path;
    }

    public Path path() {
        return path;
    }

    /** Returns all that is kept. */
    public String text() throws IOException {
        return Files.exists(path) ? new String(Files.readAllBytes(path), StandardCharsets.UTF_8) : "";
    }

    /** Adds a failure with the time and the versions. The oldest text makes room for it. */
    void add(Throwable failure) throws IOException {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        String all = text()
                + String.join(
                        "\t",
                        Instant.now().toString(),
                        "interbin/" + DefectLog.class.getPackage().getImplementationVersion(),
                        "java/" + Runtime.version(),
                        System.getProperty("os.name"))
                + "\n" + trace + "\n";
        SafeFile.update(path, all.substring(Math.max(0, all.length() - MAX_CHARS)));
    }
}
