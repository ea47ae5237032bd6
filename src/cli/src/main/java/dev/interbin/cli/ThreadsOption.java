package dev.interbin.cli;

import dev.interbin.analysis.Driver;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that limits the threads. */
final class ThreadsOption {
    static final Subcommand.Inapplicable UNUSED =
            new Subcommand.Inapplicable("here, where one thread does the work", List.of("--threads"));
    private static final int MAX_THREADS = 256;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one per core. The output is the same.")
    int threads = Driver.allCores();

    int count() {
        WrongUsage.require(threads >= 1, "--threads", "give at least 1");
        return Math.min(threads, MAX_THREADS);
    }
}
