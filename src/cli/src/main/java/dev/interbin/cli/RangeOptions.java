package dev.interbin.cli;

import dev.interbin.analysis.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a range of time. */
final class RangeOptions {
    @Option(names = "--from", paramLabel = "S", description = "Start of the range, in seconds.")
    @Nullable
    Double from;

    @Option(names = "--to", paramLabel = "S", description = "End of the range, in seconds.")
    @Nullable
    Double to;

    boolean isGiven() {
        return from != null || to != null;
    }

    Span span() {
        double start = from == null ? 0 : from;
        double end = to == null ? Double.POSITIVE_INFINITY : to;
        Span rest = WrongUsage.blame("--from", () -> new Span(start, Double.POSITIVE_INFINITY));
        WrongUsage.require(end > start, "--to", "the end must come after the start");
        return new Span(rest.fromSeconds(), end);
    }
}
