package dev.interbin.cli;

import dev.interbin.analysis.FrameRun;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.ResolutionCheck;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.PeakCsv;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the peaks of files. */
@Command(description = "List the peaks of each frame as CSV.")
final class PeaksCommand extends Subcommand {
    private static final int MOST_THREADS = 256;

    @Mixin
    final Inputs inputs = new Inputs();

    @Mixin
    final CsvOptions csv = new CsvOptions();

    @Mixin
    final SpanOptions span = new SpanOptions();

    @Mixin
    final AnalysisOptions peaks = new AnalysisOptions();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one per core. The output is the same.")
    int threads = FrameRun.allCores();

    private final Terminal terminal;

    PeaksCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        peaks.noteUnused(unused);
        notes.noteUnused(unused);
        unused.when(span.at != null, "on the one frame of --at", "--hop", "--threads");
    }

    @Override
    boolean run() throws IOException {
        WrongUsage.require(threads >= 1, "--threads", "give at least 1");
        Job job = peaks.job(span.span());
        CsvStyle style = csv.style();
        Tuning tuning = notes.tuning();
        terminal.output(csv.file, FileKind.CSV, inputs.files).write(out -> {
            PeakCsv list = new PeakCsv(out, style, tuning, inputs.areSeveral());
            inputs.forEach(terminal, (recording, listener) -> {
                Job own = peaks.suited(job, recording, listener);
                list.add(recording, own, Math.min(threads, MOST_THREADS), listener);
                ResolutionCheck.notice(recording, own).ifPresent(listener::notice);
            });
        });
        return inputs.allSucceeded();
    }
}
