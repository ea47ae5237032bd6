package dev.interbin.cli;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.spectrum.BinAnalysis;
import dev.interbin.audio.Recording;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists raw bins. */
@Command(
        description =
                "List raw, unpadded bins from DC to Nyquist: of one frame, by default the file's middle, or of every frame of a range.")
final class SpectrumCommand extends TableCommand {
    @Mixin
    final AtOption time = new AtOption();

    @Mixin
    final AnalysisOptions options = new AnalysisOptions();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    @Override
    List<Inapplicable> inapplicable() {
        return List.of(
                new Inapplicable("on raw bins", List.of(AnalysisOptions.OF_PEAKS)),
                new Inapplicable("on raw bins", List.of(TuningOptions.ALL)),
                new Inapplicable("on raw bins, which are unpadded", List.of("--pad")));
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        unused.when(!range.isGiven(), "without --from or --to", "--hop");
    }

    @Override
    Span span() {
        return time.span(range);
    }

    @Override
    Span spanOf(Recording recording) throws IOException {
        return range.isGiven() || time.at != null
                ? span()
                : Span.at(recording.exactEnd() / recording.sampleRateHz() / 2);
    }

    @Override
    BinAnalysis analysis() {
        return new BinAnalysis(options.frames(), inputs.areSeveral());
    }
}
