package dev.interbin.cli;

import dev.interbin.analysis.IntervalAnalysis;
import dev.interbin.analysis.Intervals;
import dev.interbin.analysis.TableAnalysis;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives a row for each interval. */
final class EveryOption {
    @Option(
            names = "--every",
            paramLabel = "SECONDS",
            description = "Give the figures of each interval of this length.")
    @Nullable
    Double seconds;

    OptionalDouble seconds() {
        WrongUsage.require(
                seconds == null || (seconds >= Intervals.MIN_SECONDS && Double.isFinite(seconds)),
                "--every",
                "give a time of " + Intervals.MIN_SECONDS + " s or more");
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }

    /** Returns an analysis for each interval if the option is given, and otherwise as it is. */
    TableAnalysis<?> applyTo(TableAnalysis<?> analysis) {
        return seconds().isPresent()
                ? new IntervalAnalysis<>(analysis, seconds().getAsDouble())
                : analysis;
    }
}
