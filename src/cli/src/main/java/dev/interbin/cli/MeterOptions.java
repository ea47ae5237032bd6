package dev.interbin.cli;

import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Weighting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how frequencies are weighted, and in which unit levels are given. */
final class MeterOptions {
    static final String[] ALL = {"--weighting", "--calibration", "--unit"};

    @Option(
            names = "--weighting",
            completionCandidates = Choice.Weightings.class,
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

    Weighting weighting() {
        return new Choice.Weightings().parse("--weighting", weighting);
    }

    Calibration calibration() {
        Calibration.Unit chosen = new Choice.LevelUnits().parse("--unit", unit);
        Double db = offset;
        return db == null ? Calibration.NONE : WrongUsage.blame("--calibration", () -> new Calibration(chosen, db));
    }
}
