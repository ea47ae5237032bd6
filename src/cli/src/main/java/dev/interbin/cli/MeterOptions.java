package dev.interbin.cli;

import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which frequencies count, and in which unit. */
final class MeterOptions {
    static final String[] ALL = {"--band", "--weighting", "--calibration", "--unit"};

    private static final Pattern EDGES = Pattern.compile("(\\d+\\.?\\d*)(k?)-(\\d+\\.?\\d*)(k?)");

    @Option(
            names = "--band",
            paramLabel = "LOW-HIGH",
            description =
                    "The hertz that count, or all. Default: 20-20000, but all for the bins of an average, and for measuring at a rate above 384 kHz.")
    @Nullable
    String band;

    @Option(
            names = "--weighting",
            completionCandidates = Choices.Weightings.class,
            paramLabel = "W",
            description = "z, a or c. Default: z, which is flat.")
    String weighting = Weighting.Z.id();

    @Option(
            names = "--calibration",
            paramLabel = "DB",
            description = "The level of a full-scale sine in --unit: the offset that the window's Meter shows.")
    @Nullable
    Double offset;

    @Option(names = "--unit", paramLabel = "UNIT", description = "spl or dbv, for --calibration. Default: spl.")
    String unit = Calibration.Unit.SPL.id();

    void noteUnused(UnusedOptions unused) {
        unused.when(offset == null, "without --calibration", "--unit");
    }

    Optional<FrequencyBand> band() {
        if (band == null || band.strip().equalsIgnoreCase("all")) {
            return band == null ? Optional.empty() : Optional.of(FrequencyBand.ALL);
        }
        Matcher edges = EDGES.matcher(band.strip().toLowerCase(Locale.ROOT));
        WrongUsage.require(
                edges.matches(), "--band", "give two frequencies, as in 20-20000, or all, not '" + band + "'");
        return Optional.of(WrongUsage.blame("--band", () -> new FrequencyBand(hertz(edges, 1), hertz(edges, 3))));
    }

    private static double hertz(Matcher edges, int group) {
        return Double.parseDouble(edges.group(group)) * (edges.group(group + 1).isEmpty() ? 1 : 1000);
    }

    Weighting weighting() {
        return WrongUsage.choose("--weighting", weighting, Weighting.values(), Weighting::id);
    }

    Calibration calibration() {
        Calibration.Unit chosen = WrongUsage.choose(
                "--unit",
                unit,
                new Calibration.Unit[] {Calibration.Unit.SPL, Calibration.Unit.DBV},
                Calibration.Unit::id);
        Double db = offset;
        return db == null ? Calibration.NONE : WrongUsage.blame("--calibration", () -> new Calibration(chosen, db));
    }
}
