package dev.interbin.cli;

import dev.interbin.analysis.FrameRun;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.formats.TrackFormat;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.tracks.TrackWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the tracks of a file. */
@Command(description = "Follow the partials over time, and write them as CSV, SDIF or SPEAR's text.")
final class TracksCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "An audio file, or - for standard input.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.csv|sdif|txt",
            description = "Default: CSV on standard output.")
    @Nullable
    Path output;

    @Mixin
    final CsvStyleOption csv = new CsvStyleOption();

    @Mixin
    final RangeOptions range = new RangeOptions();

    @Mixin
    final AnalysisOptions analysis = AnalysisOptions.forTracks();

    @Mixin
    final TrackOption track = new TrackOption();

    private final Terminal terminal;

    TracksCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        analysis.noteUnused(unused);
        unused.when(format() != TrackFormat.CSV, "on " + format().kind().label(), "--csv-style");
    }

    /** A name with no ending, such as a pipe's, gets CSV like standard output. */
    private TrackFormat format() {
        return output == null || !String.valueOf(output.getFileName()).contains(".")
                ? TrackFormat.CSV
                : TrackFormat.of(output)
                        .orElseThrow(() -> new WrongUsage("-o", "the name must end in .csv, .sdif or .txt"));
    }

    @Override
    boolean run() throws IOException {
        Job asked = analysis.job(range.span());
        CsvStyle style = csv.style();
        WrongUsage.require(asked.settings().methods().size() == 1, "--method", "tracks follow the peaks of one method");
        Terminal.Output result = terminal.output(output, format().kind(), List.of(file));
        try (Recording recording = track.open(file)) {
            ProgressListener listener = terminal.about(recording.name());
            List<ChannelChoice> channels = asked.channel().resolve(recording);
            WrongUsage.require(
                    format() != TrackFormat.SPEAR || channels.size() == 1,
                    "--channel",
                    "SPEAR's text holds one channel or the mix");
            Job job = analysis.suitedToTracks(asked, recording, listener);
            result.write(out -> {
                try (TrackWriter writer = format().open(out, channels, recording.sampleRateHz(), style)) {
                    TrackRun.run(recording, job, FrameRun.allCores(), listener, writer);
                    writer.finish();
                }
            });
        }
        return true;
    }
}
