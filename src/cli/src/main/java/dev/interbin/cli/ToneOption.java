package dev.interbin.cli;

import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.engine.meter.Caveat;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says which tone is the test tone. */
final class ToneOption {
    /** The option with which to follow a notice's advice. */
    private static final Map<String, String> HINTS = Map.of(
            "channels-differ",
            " (--channel all)",
            Caveat.OUTSIDE_BAND.id(),
            " (--band, --tone)",
            Caveat.HARMONIC_LOUDER.id(),
            " (--tone)",
            Caveat.SECOND_TONE.id(),
            " (--tone)",
            Caveat.MAYBE_HUM.id(),
            " (--tone)");

    @Option(
            names = "--tone",
            paramLabel = "HZ",
            description =
                    "Measure the strongest tone within 3%% of this frequency, and its offset from it. Default: the likeliest test tone.")
    @Nullable
    Double hz;

    MeterAnalysis analysis(Optional<FrequencyBand> band, MeterOptions meter) {
        WrongUsage.require(hz == null || (hz > 0 && Double.isFinite(hz)), "--tone", "give a frequency above 0 Hz");
        return new MeterAnalysis(
                band,
                meter.weighting(),
                hz == null ? OptionalDouble.empty() : OptionalDouble.of(hz),
                meter.calibration(),
                HINTS);
    }
}
