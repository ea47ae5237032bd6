package dev.interbin.cli;

import dev.interbin.analysis.compare.ReverbAnalysis;
import dev.interbin.audio.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the reverberation of rooms. */
@Command(
        description =
                "List a room's EDT, T20, T30, C50 and C80, from an impulse response, a clap, or a recorded sweep with its reference.")
final class ReverbCommand extends ReferenceCommand {
    @Option(names = "--bands", paramLabel = "N", description = "1 or 3 bands to the octave. Default: 1.")
    int perOctave = 1;

    @Mixin
    final MicrophoneOption microphone = new MicrophoneOption();

    @Override
    boolean needsReference() {
        return false;
    }

    @Override
    List<Path> filesRead() {
        return Stream.concat(super.filesRead().stream(), Stream.ofNullable(microphone.file))
                .toList();
    }

    @Override
    ReverbAnalysis analysis() throws Problem {
        WrongUsage.require(perOctave == 1 || perOctave == 3, "--bands", "give 1 or 3");
        return new ReverbAnalysis(perOctave, microphone.read());
    }
}
