package dev.interbin.cli;

import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.TableAnalysis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

    @Mixin
    final EveryOption every = new EveryOption();

    @Override
    List<Inapplicable> inapplicable() {
        return Stream.concat(AverageOptions.INAPPLICABLE.stream(), Stream.of(ThreadsOption.UNUSED))
                .toList();
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        average.meter.noteUnused(unused);
    }

    @Override
    List<Path> filesRead() {
        return Stream.concat(super.filesRead().stream(), Stream.ofNullable(average.microphone.file))
                .toList();
    }

    @Override
    void forEachInput(Terminal terminal, Work work) throws IOException {
        Optional<Microphone> microphone = average.microphone.read();
        super.forEachInput(
                terminal, driver -> work.run(driver.with(CorrectedRecording.of(driver.selection(), microphone))));
    }

    @Override
    TableAnalysis<?> analysis() {
        return every.applyTo(average.analysis(options, limits));
    }
}
