package dev.interbin.cli;

import dev.interbin.analysis.Job;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.AverageCsv;
import dev.interbin.formats.csv.CsvStyle;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the average spectra of files. */
@Command(description = "List each bin's mean and highest level and the noise density, or the levels of bands, as CSV.")
final class AverageCommand extends Subcommand {
    @Mixin
    final Inputs inputs = new Inputs();

    @Mixin
    final CsvOptions csv = new CsvOptions();

    @Mixin
    final RangeOptions range = new RangeOptions();

    @Mixin
    final AverageOptions average = new AverageOptions();

    @Mixin
    final AnalysisOptions analysis = new AnalysisOptions();

    private final Terminal terminal;

    AverageCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        average.noteUnused(unused);
    }

    @Override
    boolean run() throws IOException {
        Job job = analysis.job(range.span());
        CsvStyle style = csv.style();
        AverageDisplay presentation = average.presentation();
        terminal.output(csv.file, FileKind.CSV, inputs.files).write(out -> {
            AverageCsv list = new AverageCsv(
                    out, style, presentation, job.channel().equals(ChannelChoice.ALL), inputs.areSeveral());
            inputs.forEach(terminal, (recording, listener) -> {
                for (ChannelChoice channel : job.channel().resolve(recording)) {
                    list.add(
                            recording,
                            channel,
                            average.average(
                                    recording, new Job(job.settings(), channel, job.span()), analysis, listener));
                }
            });
        });
        return inputs.allSucceeded();
    }
}
