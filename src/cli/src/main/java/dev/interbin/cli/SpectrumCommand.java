package dev.interbin.cli;

import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.MemoryBudget;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.SpectrumCsv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists raw bins. */
@Command(
        description =
                "List raw, unpadded bins from DC to Nyquist as CSV: of one frame, by default the file's middle, or of every frame of a range.")
final class SpectrumCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "An audio file, or - for standard input.")
    Path file = Path.of("");

    @Mixin
    final SpanOptions span = new SpanOptions();

    @Mixin
    final CsvOptions csv = new CsvOptions();

    @Mixin
    final AnalysisOptions options = new AnalysisOptions();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    @Mixin
    final TrackOption track = new TrackOption();

    private final Terminal terminal;

    SpectrumCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        unused.when(true, "on raw bins", AnalysisOptions.OF_PEAKS);
        unused.when(true, "on raw bins", TuningOptions.ALL);
        unused.when(true, "on raw bins, which are unpadded", "--pad");
        unused.when(!span.range.isGiven(), "without --from or --to", "--hop");
    }

    @Override
    boolean run() throws IOException {
        Job asked = options.job(span.span());
        CsvStyle style = csv.style();
        Terminal.Output output = terminal.output(csv.file, FileKind.CSV, List.of(file));
        try (Recording recording = track.open(file)) {
            ProgressListener listener = terminal.about(recording.name());
            if (span.range.isGiven()) {
                Job job = options.suited(asked, recording, listener);
                output.write(out -> SpectrumCsv.write(recording, job, style, listener, out));
                return true;
            }
            double seconds = span.at == null ? recording.exactEnd() / recording.sampleRateHz() / 2 : span.at;
            Job job = options.suited(new Job(asked.settings(), asked.channel(), Span.at(seconds)), recording, listener);
            MemoryBudget.analysers(
                    job.settings().withPadding(1),
                    job.channel().resolve(recording).size());
            FrameSamples frame =
                    FrameSamples.at(recording, job.channel(), job.settings().frameLength(), seconds);
            recording.notices().forEach(listener::notice);
            frame.notices().forEach(listener::notice);
            output.write(out -> SpectrumCsv.write(
                    frame, recording.sampleRateHz(), job.settings().window(), style, out));
        }
        return true;
    }
}
