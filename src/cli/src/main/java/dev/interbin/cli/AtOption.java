package dev.interbin.cli;

import dev.interbin.analysis.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses a single time instead of a range. */
final class AtOption {

    @Option(names = "--at", paramLabel = "S", description = "Only the frame centred on this time.")
    @Nullable
    Double at;

    Span span(RangeOptions range) {
        if (at == null) {
            return range.span();
        }
        double seconds = at;
        WrongUsage.require(!range.isGiven(), "--at", "give either this or --from and --to");
        return WrongUsage.blame("--at", () -> Span.at(seconds));
    }
}
