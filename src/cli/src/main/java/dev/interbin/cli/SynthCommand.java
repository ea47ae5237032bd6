package dev.interbin.cli;

import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.Spool;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.SynthesisFiles;
import dev.interbin.plot.Digits;
import dev.interbin.synthesis.SynthesisInput;
import dev.interbin.synthesis.TrackList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a list into sound. */
@Command(description = "Turn peaks, tracks or a plain list of tones into a WAV file.")
final class SynthCommand extends Subcommand {
    @Parameters(
            paramLabel = "LIST",
            description =
                    "What 'peaks' or 'tracks' wrote, SDIF or SPEAR text from elsewhere, or any table with a frequency_hz column.")
    Path list = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.wav",
            description = "The file to write, as 32-bit float.")
    Path output = Path.of("");

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Default: the rate that the list states, or that its bins or times imply, or 44100.")
    @Nullable
    Integer rateHz;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "Default: to the last frame's end, or 2 for steady tones.")
    @Nullable
    Double seconds;

    @Option(
            names = "--method",
            completionCandidates = Choice.Methods.class,
            paramLabel = "METHOD",
            description = "Whose rows to use. Default: the most exact in the list.")
    @Nullable
    String method;

    @Override
    boolean run(Terminal terminal) throws IOException {
        WrongUsage.require(
                rateHz == null || (rateHz >= 1 && rateHz <= Recording.MAX_RATE_HZ),
                "--rate",
                "give 1 to " + Recording.MAX_RATE_HZ + " Hz");
        WrongUsage.require(
                seconds == null || (seconds > 0 && seconds < 1e6),
                "--seconds",
                "give a time above 0 and below 1000000");
        Method wanted = method == null ? null : new Choice.Methods().parse("--method", method);
        Terminal.Output wav = terminal.output(output, FileKind.WAV, List.of(list));
        ProgressListener listener = terminal.about(Spool.nameOf(list));
        SynthesisInput input = SynthesisFiles.read(list, wanted, listener);
        Recording sound = input.sound(
                rateHz == null ? OptionalInt.empty() : OptionalInt.of(rateHz),
                seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds),
                listener);
        if (rateHz == null
                && input.frames() instanceof TrackList tracks
                && tracks.statedRateHz().isEmpty()) {
            listener.notice("the tracks state no sample rate; chose " + Digits.plain(sound.sampleRateHz()) + " Hz");
        }
        wav.write(out -> {
            double peak = WavWriter.write(sound, out, listener::progress);
            if (peak > 1) {
                listener.notice("the sound peaks at " + Digits.signed(Units.toDecibels(peak), 1)
                        + " dBFS; the file holds that, but players will clip it");
            }
        });
        return true;
    }
}
