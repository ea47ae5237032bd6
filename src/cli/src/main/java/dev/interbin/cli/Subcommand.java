package dev.interbin.cli;

import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** A command whose options have been filled in. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Subcommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true)
abstract class Subcommand {
    /** Returns whether everything succeeded. */
    abstract boolean run() throws IOException;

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
