package dev.interbin.cli;

import dev.interbin.analysis.compare.CompareAnalysis;
import picocli.CommandLine.Command;

/** Aligns files with a reference. */
@Command(
        description =
                "Align a copy with its reference by delay, speed, gain and polarity, and list what is left of it (a null test).")
final class CompareCommand extends ReferenceCommand {
    @Override
    CompareAnalysis analysis() {
        return new CompareAnalysis();
    }
}
