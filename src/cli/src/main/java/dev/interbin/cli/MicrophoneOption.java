package dev.interbin.cli;

import dev.interbin.analysis.Microphone;
import dev.interbin.audio.Problem;
import dev.interbin.formats.MicrophoneFile;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that takes a microphone's own response off the sound. */
final class MicrophoneOption {
    @Option(
            names = "--microphone",
            paramLabel = "FILE",
            description = "A calibration file of frequencies and gains, which are taken off.")
    @Nullable
    Path file;

    Optional<Microphone> read() throws Problem {
        return file == null ? Optional.empty() : Optional.of(MicrophoneFile.read(file));
    }
}
