package dev.interbin.cli;

import dev.interbin.analysis.meter.AverageAnalysis;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the average spectra of files. */
@Command(
        description =
                "List each bin's mean and highest level and the noise density, or the levels of bands. It lists all bins, or the bands from 20 Hz to 20 kHz, unless other limits are given.")
final class AverageCommand extends TableCommand {

    @Mixin
    final FrequencyLimits limits = new FrequencyLimits();

    @Mixin
    final AverageOptions average = new AverageOptions();

    @Mixin
    final AnalysisOptions options = new AnalysisOptions();

    @Override
    List<Inapplicable> inapplicable() {
        return Stream.concat(
                        AverageOptions.INAPPLICABLE.stream(),
                        Stream.of(new Inapplicable("here, where one thread does the work", List.of("--threads"))))
                .toList();
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        average.meter.noteUnused(unused);
    }

    @Override
    AverageAnalysis analysis() {
        return new AverageAnalysis(options.frames(), average.display(limits.limits(average.defaultBand())));
    }
}
