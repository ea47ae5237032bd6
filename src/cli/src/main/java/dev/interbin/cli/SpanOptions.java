package dev.interbin.cli;

import dev.interbin.runs.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a time or a range. */
final class SpanOptions {
    @Option(names = "--from", paramLabel = "S", description = "Start of the range, in seconds.")
    @Nullable
    Double from;

    @Option(names = "--to", paramLabel = "S", description = "End of the range, in seconds.")
    @Nullable
    Double to;

    @Option(names = "--at", paramLabel = "S", description = "Only the frame centred on this time.")
    @Nullable
    Double at;

    Span span() {
        if (at != null) {
            double seconds = at;
            WrongUsage.require(from == null && to == null, "--at", "give either this or --from and --to");
            return WrongUsage.blame("--at", () -> Span.at(seconds));
        }
        double start = from == null ? 0 : from;
        double end = to == null ? Double.POSITIVE_INFINITY : to;
        Span rest = WrongUsage.blame("--from", () -> new Span(start, Double.POSITIVE_INFINITY));
        WrongUsage.require(end > start, "--to", "the end must come after the start");
        return new Span(rest.fromSeconds(), end);
    }
}
