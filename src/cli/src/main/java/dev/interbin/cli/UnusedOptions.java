package dev.interbin.cli;

import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;

/**
 * Says so when an option that was given can have no effect. It is not refused, because one set of options may serve all
 * the commands of a script.
 */
final class UnusedOptions {
    private final CommandLine.ParseResult parsed;
    private final Terminal terminal;

    UnusedOptions(CommandLine.ParseResult parsed, Terminal terminal) {
        this.parsed = parsed;
        this.terminal = terminal;
    }

    /** Reports any of these options that was given. */
    void always(List<Subcommand.Inapplicable> inapplicable) {
        inapplicable.forEach(
                options -> when(true, options.reason(), options.names().toArray(String[]::new)));
    }

    /** If {@code unused}, reports that those of the options that were given have "no effect", followed by the circumstance. */
    void when(boolean unused, String circumstance, String... options) {
        List<String> given =
                Arrays.stream(options).filter(parsed::hasMatchedOption).toList();
        if (unused && !given.isEmpty()) {
            terminal.sayOnWriting(
                    String.join(", ", given) + (given.size() == 1 ? " has" : " have") + " no effect " + circumstance);
        }
    }
}
