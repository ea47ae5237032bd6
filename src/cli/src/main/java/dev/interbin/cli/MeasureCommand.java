package dev.interbin.cli;

import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.engine.meter.Caveat;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the distortion and noise of files. */
@Command(
        description =
                "Find the test tone, and list its THD, THD+N, SINAD, SNR, SFDR and ENOB, or the IMD of two tones. It measures from 20 Hz to 20 kHz, or at a sample rate above 384 kHz all frequencies, unless other limits are given.")
final class MeasureCommand extends TableCommand {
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

    @Mixin
    final FrequencyLimits limits = new FrequencyLimits();

    @Mixin
    final MeterOptions meter = new MeterOptions();

    @Option(
            names = "--tone",
            paramLabel = "HZ",
            description = "Measure the strongest tone within 3%% of this frequency. Default: the likeliest test tone.")
    @Nullable
    Double toneHz;

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        meter.noteUnused(unused);
    }

    @Override
    MeterAnalysis analysis() {
        WrongUsage.require(
                toneHz == null || (toneHz > 0 && Double.isFinite(toneHz)), "--tone", "give a frequency above 0 Hz");
        return new MeterAnalysis(
                limits.limits(FrequencyBand.AUDIO),
                meter.weighting(),
                toneHz == null ? OptionalDouble.empty() : OptionalDouble.of(toneHz),
                meter.calibration(),
                HINTS);
    }
}
