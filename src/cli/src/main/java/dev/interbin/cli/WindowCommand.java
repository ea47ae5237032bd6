package dev.interbin.cli;

import java.io.IOException;
import java.nio.file.Path;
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
    boolean run() throws IOException {
        return true;
    }
}
