package dev.interbin.cli;

import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.formats.TrackFormat;
import dev.interbin.formats.tracks.TrackWriter;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Writes the tracks of files. */
@Command(
        description =
                "Follow the partials over time, and list their points; or with -o OUT.sdif or OUT.txt write SDIF or SPEAR's text.")
final class TracksCommand extends TableCommand {

    @Mixin
    final AnalysisOptions options = AnalysisOptions.forTracks();

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        options.noteUnused(unused);
        format().ifPresent(format -> unused.when(true, "on " + format.kind().label(), "--csv-style"));
    }

    @Override
    TrackAnalysis analysis() {
        FrameChoice frames = options.frames();
        WrongUsage.require(
                frames.settings().methods().size() == 1, "--method", "tracks follow the peaks of one method");
        return new TrackAnalysis(frames);
    }

    /** Returns the format that the output's name asks for, unless that is a table. */
    private Optional<TrackFormat> format() {
        return Optional.ofNullable(table.format == null ? table.file : null).flatMap(TrackFormat::of);
    }

    @Override
    void write(Terminal terminal) throws IOException {
        TrackFormat format = format().orElse(null);
        if (format == null) {
            super.write(terminal);
            return;
        }
        TrackAnalysis tracks = analysis();
        WrongUsage.require(!inputs.areSeveral(), "-o", format.kind().label() + " holds the tracks of one file");
        terminal.output(table.file, format.kind(), inputs.files)
                .write(out -> forEachInput(terminal, driver -> {
                    WrongUsage.require(
                            format != TrackFormat.SPEAR || driver.channels().size() == 1,
                            "--channel",
                            "SPEAR's text holds one channel or the mix");
                    try (TrackWriter writer =
                            format.open(out, driver.recording().sampleRateHz())) {
                        tracks.runFrames(driver, writer);
                        writer.finish();
                    }
                }));
    }
}
