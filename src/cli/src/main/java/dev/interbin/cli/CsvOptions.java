package dev.interbin.cli;

import dev.interbin.formats.csv.CsvStyle;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a CSV goes, and in which dialect. */
final class CsvOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.csv",
            description = "Default: standard output.")
    @Nullable
    Path file;

    @Mixin
    final CsvStyleOption dialect = new CsvStyleOption();

    CsvStyle style() {
        return dialect.style();
    }
}
