package dev.interbin.cli;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Track;
import dev.interbin.audio.file.AudioFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses among a file's sound tracks. */
final class TrackOption {
    @Option(
            names = "--track",
            paramLabel = "N",
            description = "Which sound track, counted from 1. Default: the one that the file prefers.")
    @Nullable
    Integer number;

    Recording open(Path file) throws Problem {
        WrongUsage.require(number == null || number >= 1, "--track", "give a number from 1");
        return AudioFiles.open(file, number == null ? Track.DEFAULT : number);
    }
}
