package dev.interbin.cli;

import dev.interbin.analysis.partials.PartialsAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the partials of whole notes, by running a {@link PartialsAnalysis} on each file. */
@Command(
        description =
                "List the partials of a whole strike, held note or resonance, with their decay, Q and error bars.")
final class PartialsCommand extends TableCommand {
    @Option(names = "--max-peaks", paramLabel = "N", description = "Keep the strongest N partials. Default: 100.")
    int maxPartials = PartialsAnalysis.DEFAULT_MAX_PARTIALS;

    @Mixin
    final TuningOptions notes = new TuningOptions();

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        notes.noteUnused(unused);
    }

    @Override
    PartialsAnalysis analysis() {
        WrongUsage.require(maxPartials >= 1 && maxPartials <= 1000, "--max-peaks", "give a number from 1 to 1000");
        return new PartialsAnalysis(maxPartials, notes.tuning());
    }
}
