package dev.interbin.cli;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.pitch.PitchJob;
import dev.interbin.engine.music.PitchRange;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide a pitch curve. */
final class PitchOptions {
    @Option(names = "--min-hz", paramLabel = "HZ", description = "The lowest pitch to look for. Default: 26.")
    double minHz = PitchRange.DEFAULT.minHz();

    @Option(names = "--max-hz", paramLabel = "HZ", description = "The highest pitch to look for. Default: 4400.")
    double maxHz = PitchRange.DEFAULT.maxHz();

    @Mixin
    final ChannelOption channel = new ChannelOption();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    PitchJob job(Span span) {
        return new PitchJob(
                WrongUsage.blame("--min-hz and --max-hz", () -> new PitchRange(minHz, maxHz)), channel.choice(), span);
    }
}
