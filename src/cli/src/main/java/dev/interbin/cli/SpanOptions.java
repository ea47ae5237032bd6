package dev.interbin.cli;

import dev.interbin.analysis.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a time or a range. */
final class SpanOptions {
    @Mixin
    final RangeOptions range = new RangeOptions();

    @Option(names = "--at", paramLabel = "S", description = "Only the frame centred on this time.")
    @Nullable
    Double at;

    Span span() {
        if (at == null) {
            return range.span();
        }
        double seconds = at;
        WrongUsage.require(!range.isGiven(), "--at", "give either this or --from and --to");
        return WrongUsage.blame("--at", () -> Span.at(seconds));
    }
}
