package dev.interbin.cli;

import dev.interbin.analysis.compare.ResponseAnalysis;
import dev.interbin.analysis.compare.ResponseReading;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.formats.FileKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the frequency response from a reference to each file, or writes the impulse response. */
@Command(
        description =
                "List the gain, phase and coherence from a reference of noise, music or a sweep; or with -o OUT.wav write the impulse response.")
final class ResponseCommand extends ReferenceCommand {
    @Option(
            names = "--smoothing",
            paramLabel = "N",
            description = "Smooth over 1/N octave: 1, 3, 6, 12 or 24. Default: 0, which is none.")
    int perOctave;

    @Mixin
    final MicrophoneOption microphone = new MicrophoneOption();

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        unused.when(table.names(FileKind.WAV), "on an impulse response", "--csv-style", "--smoothing");
    }

    @Override
    ResponseAnalysis analysis() throws Problem {
        WrongUsage.require(
                perOctave == 0 || FrequencyBand.OCTAVE_FRACTIONS.contains(perOctave),
                "--smoothing",
                "give 0, 1, 3, 6, 12 or 24");
        return new ResponseAnalysis(perOctave, microphone.read());
    }

    @Override
    List<Path> filesRead() {
        return Stream.concat(super.filesRead().stream(), Stream.ofNullable(microphone.file))
                .toList();
    }

    @Override
    void write(Terminal terminal) throws IOException {
        if (!table.names(FileKind.WAV)) {
            super.write(terminal);
            return;
        }
        WrongUsage.require(
                !inputs.areSeveral() && !channel.choice().equals(ChannelChoice.ALL),
                "-o",
                "an impulse response is of one file and one channel");
        ResponseAnalysis analysis = analysis();
        terminal.output(table.file, FileKind.WAV, filesRead())
                .write(out -> forEachInput(terminal, driver -> {
                    ResponseReading reading = ResponseReading.of(driver, analysis.microphone());
                    Recording impulse =
                            reading.requireRelated(driver.recording().name()).impulseResponse();
                    reading.notices().forEach(driver.listener()::notice);
                    WavWriter.write(impulse, out, fraction -> {});
                }));
    }
}
