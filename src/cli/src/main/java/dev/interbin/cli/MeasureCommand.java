package dev.interbin.cli;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.MeterJob;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterRun;
import dev.interbin.analysis.meter.MeterWarnings;
import dev.interbin.analysis.meter.Warning;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Caveat;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.MeasureCsv;
import dev.interbin.plot.Digits;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the distortion and noise of files. */
@Command(
        description =
                "Find the test tone, and list its THD, THD+N, SINAD, SNR, SFDR and ENOB, or the IMD of two tones, as CSV.")
final class MeasureCommand extends Subcommand {
    /** The option with which to follow a notice's advice. */
    private static final Map<String, String> OPTION_FOR_FLAG = Map.of(
            "channels-differ",
            "--channel all",
            Caveat.OUTSIDE_BAND.id(),
            "--band, --tone",
            Caveat.HARMONIC_LOUDER.id(),
            "--tone",
            Caveat.SECOND_TONE.id(),
            "--tone",
            Caveat.MAYBE_HUM.id(),
            "--tone");

    @Mixin
    final Inputs inputs = new Inputs();

    @Mixin
    final CsvOptions csv = new CsvOptions();

    @Mixin
    final RangeOptions range = new RangeOptions();

    @Mixin
    final ChannelOption channel = new ChannelOption();

    @Mixin
    final MeterOptions meter = new MeterOptions();

    @Option(
            names = "--tone",
            paramLabel = "HZ",
            description = "Measure the strongest tone within 3%% of this frequency. Default: the likeliest test tone.")
    @Nullable
    Double toneHz;

    private final Terminal terminal;

    MeasureCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        meter.noteUnused(unused);
    }

    @Override
    boolean run() throws IOException {
        WrongUsage.require(
                toneHz == null || (toneHz > 0 && Double.isFinite(toneHz)), "--tone", "give a frequency above 0 Hz");
        OptionalDouble tone = toneHz == null ? OptionalDouble.empty() : OptionalDouble.of(toneHz);
        Optional<FrequencyBand> band = meter.band();
        Weighting weighting = meter.weighting();
        ChannelChoice channels = channel.choice();
        Span span = range.span();
        CsvStyle style = csv.style();
        Calibration calibration = meter.calibration();
        terminal.output(csv.file, FileKind.CSV, inputs.files).write(out -> {
            MeasureCsv list = new MeasureCsv(out, style, calibration, inputs.areSeveral());
            inputs.forEach(terminal, (recording, listener) -> {
                FrequencyBand usual = MeterJob.usualBand(recording.sampleRateHz());
                if (band.isEmpty() && !usual.equals(FrequencyBand.AUDIO)) {
                    listener.notice("at a sample rate of " + Digits.plain(recording.sampleRateHz())
                            + " Hz all frequencies are measured, unless --band is given");
                }
                List<ChannelChoice> chosenChannels = channels.resolve(recording);
                for (ChannelChoice chosen : chosenChannels) {
                    MeterResult figures = MeterRun.measure(
                            recording, new MeterJob(band.orElse(usual), weighting, tone, chosen, span), listener);
                    for (Warning remark : MeterWarnings.on(figures)) {
                        String advice = OPTION_FOR_FLAG.containsKey(remark.flag())
                                ? " (" + OPTION_FOR_FLAG.get(remark.flag()) + ")"
                                : "";
                        listener.notice(
                                (chosenChannels.size() > 1 ? "channel " + chosen + ": " : "") + remark.text() + advice);
                    }
                    list.add(recording, figures);
                }
            });
        });
        return inputs.allSucceeded();
    }
}
