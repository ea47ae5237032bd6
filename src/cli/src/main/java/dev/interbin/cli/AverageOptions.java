package dev.interbin.cli;

import dev.interbin.analysis.meter.AverageAnalysis;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of an average spectrum. */
final class AverageOptions {
    @Option(names = "--bands", paramLabel = "N", description = "Levels of 1, 3, 6, 12 or 24 bands to the octave.")
    @Nullable
    Integer perOctave;

    static final List<Subcommand.Inapplicable> INAPPLICABLE = List.of(
            new Subcommand.Inapplicable("on an average", List.of(AnalysisOptions.OF_PEAKS)),
            new Subcommand.Inapplicable("on an average, which is unpadded", List.of("--pad")));

    @Mixin
    final MeterOptions meter = new MeterOptions();

    @Mixin
    final MicrophoneOption microphone = new MicrophoneOption();

    boolean hasBands() {
        return perOctave != null;
    }

    /** Returns the band that is listed unless another is chosen. */
    private FrequencyBand defaultBand() {
        return hasBands() ? FrequencyBand.AUDIO : FrequencyBand.ALL;
    }

    AverageDisplay display(Optional<FrequencyBand> band) {
        WrongUsage.require(
                perOctave == null || FrequencyBand.OCTAVE_FRACTIONS.contains(perOctave),
                "--bands",
                "give 1, 3, 6, 12 or 24");
        return new AverageDisplay(
                perOctave == null ? AverageDisplay.BINS : perOctave,
                band.orElse(defaultBand()),
                meter.weighting(),
                meter.calibration());
    }

    AverageAnalysis analysis(AnalysisOptions options, FrequencyLimits limits) {
        return new AverageAnalysis(options.frames(), display(limits.limits(defaultBand())));
    }
}
