package dev.interbin.cli;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.PeakCsv;
import dev.interbin.runs.Crowding;
import dev.interbin.runs.FrameRun;
import dev.interbin.runs.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the peaks of files. */
@Command(description = "List the peaks of each frame as CSV.")
final class PeaksCommand extends Subcommand {
    private static final int MOST_THREADS = 256;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Audio files, or - for standard input. Several add a first column, file.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final CsvOptions csv = new CsvOptions();

    @Mixin
    final SpanOptions span = new SpanOptions();

    @Mixin
    final PeakOptions peaks = new PeakOptions();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one per core. The output is the same.")
    int threads = FrameRun.allCores();

    @Mixin
    final TrackOption track = new TrackOption();

    private final Terminal terminal;
    private int failures;

    PeaksCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    boolean run() throws IOException {
        WrongUsage.require(threads >= 1, "--threads", "give at least 1");
        Job job = peaks.job(span.span());
        CsvStyle style = csv.style();
        Tuning tuning = peaks.tuning();
        terminal.write(csv.file, files, out -> {
            PeakCsv list = new PeakCsv(out, style, tuning, files.size() > 1);
            for (Path file : files) {
                try (Recording recording = track.open(file)) {
                    Monitor monitor = terminal.about(recording.name());
                    Job own = peaks.suited(job, recording, monitor);
                    list.add(recording, own, Math.min(threads, MOST_THREADS), monitor);
                    Crowding.notice(recording, own).ifPresent(monitor::notice);
                } catch (Problem e) {
                    // With nothing to show, an existing output is better left as it is.
                    if (++failures == files.size()) {
                        throw e;
                    }
                    terminal.say(String.valueOf(e.getMessage()));
                }
            }
        });
        return failures == 0;
    }
}
