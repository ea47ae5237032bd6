package dev.interbin.cli;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.MeasureCsv;
import dev.interbin.runs.meter.Figures;
import dev.interbin.runs.meter.MeterJob;
import dev.interbin.runs.meter.MeterRun;
import dev.interbin.runs.meter.Remarks;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the distortion and noise of files. */
@Command(
        description =
                "Find the test tone, and list its THD, THD+N, SINAD, SNR, SFDR and ENOB, or the IMD of two tones, as CSV.")
final class MeasureCommand extends Subcommand {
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
        MeterJob job = new MeterJob(meter.band(FrequencyBand.AUDIO), meter.weighting(), channel.choice(), range.span());
        CsvStyle style = csv.style();
        Calibration calibration = meter.calibration();
        terminal.output(csv.file, FileKind.CSV, inputs.files).write(out -> {
            MeasureCsv list = new MeasureCsv(out, style, calibration, inputs.areSeveral());
            inputs.forEach(terminal, (recording, monitor) -> {
                List<ChannelChoice> lanes = job.channel().lanes(recording);
                for (ChannelChoice lane : lanes) {
                    Figures figures = MeterRun.measure(recording, job.withChannel(lane), monitor);
                    Remarks.on(figures)
                            .forEach(text -> monitor.notice(lanes.size() > 1 ? "channel " + lane + ": " + text : text));
                    list.add(recording, figures);
                }
            });
        });
        return inputs.allSucceeded();
    }
}
