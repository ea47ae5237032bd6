package dev.interbin.cli;

import dev.interbin.analysis.meter.LevelsAnalysis;
import dev.interbin.audio.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the levels and loudness of files. */
@Command(
        description =
                "List Leq, the fast maximum, sample peak, true peak, DC, and loudness to ITU-R BS.1770 and EBU R 128.")
final class LevelsCommand extends TableCommand {
    @Mixin
    final MeterOptions meter = new MeterOptions();

    @Mixin
    final MicrophoneOption microphone = new MicrophoneOption();

    @Mixin
    final EveryOption every = new EveryOption();

    @Override
    List<Inapplicable> inapplicable() {
        return List.of(ThreadsOption.UNUSED);
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        meter.noteUnused(unused);
    }

    @Override
    List<Path> filesRead() {
        return Stream.concat(super.filesRead().stream(), Stream.ofNullable(microphone.file))
                .toList();
    }

    @Override
    LevelsAnalysis analysis() throws Problem {
        return new LevelsAnalysis(meter.weighting(), meter.calibration(), microphone.read(), every.seconds());
    }
}
