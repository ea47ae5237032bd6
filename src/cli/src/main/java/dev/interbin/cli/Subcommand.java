package dev.interbin.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command whose options have been filled in. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Subcommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true)
abstract class Subcommand {
    @Option(names = "--verbose", order = Integer.MAX_VALUE, description = "Print the stack trace of a failure.")
    boolean verbose;

    /** Returns whether everything succeeded. */
    abstract boolean run(Terminal terminal) throws IOException;

    /**
     * Options that never apply to a command. It accepts them with a notice, so that one set of options can serve a whole
     * script, but leaves them out of its help.
     *
     * @param reason what follows "has no effect"
     * @param names the options
     */
    record Inapplicable(String reason, List<String> names) {}

    List<Inapplicable> inapplicable() {
        return List.of();
    }

    /** Names the options that can have no effect beside the others. */
    void noteUnused(UnusedOptions unused) {}

    /** Reads the version that the build put in the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Interbin " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
