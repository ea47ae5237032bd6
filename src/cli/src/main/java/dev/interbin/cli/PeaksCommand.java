package dev.interbin.cli;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.spectrum.PeakAnalysis;
import dev.interbin.analysis.spectrum.ShortPeakAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the peaks of files. */
@Command(description = "List the peaks of each frame.")
final class PeaksCommand extends TableCommand {
    @Mixin
    final AtOption time = new AtOption();

    @Mixin
    final AnalysisOptions options = new AnalysisOptions();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    @Option(
            names = "--short",
            description = "One row for each partial, with the methods side by side and no weak side peaks.")
    boolean isShort;

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        options.noteUnused(unused);
        notes.noteUnused(unused);
        unused.when(time.at != null, "on the one frame of --at", "--hop", "--threads");
    }

    @Override
    Span span() {
        return time.span(range);
    }

    @Override
    TableAnalysis<?> analysis() {
        return isShort
                ? new ShortPeakAnalysis(options.frames(), notes.tuning())
                : new PeakAnalysis(options.frames(), notes.tuning());
    }
}
