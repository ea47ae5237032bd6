package dev.interbin.cli;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens the window. */
@Command(
        name = "interbin",
        description =
                "A spectrum analyser that shows what lies between the bins. With no command, it opens the window.")
final class WindowCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "An audio file to open in the window.")
    @Nullable
    Path file;

    @Override
    boolean run(Terminal terminal) throws IOException {
        // The launchers assume that an argument which names no file is a command, and then do not load JavaFX.
        if (file != null
                && !Files.exists(file)
                && ModuleLayer.boot().findModule("javafx.controls").isEmpty()) {
            throw noDisplay();
        }
        String system = System.getProperty("os.name", "");
        if (!system.startsWith("Windows")
                && !system.startsWith("Mac")
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            throw noDisplay();
        }
        try {
            Desktop.show(Optional.ofNullable(file));
        } catch (UnsupportedOperationException e) {
            throw noDisplay();
        }
        return true;
    }

    private Problem noDisplay() {
        return file == null || Files.exists(file)
                ? new Problem(
                        "the window",
                        "there is no display, or no GTK 3; the commands need none (see 'interbin --help')")
                : new Problem(file.toString(), "no such command or file; see 'interbin --help'");
    }
}
