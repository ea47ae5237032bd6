package dev.interbin.cli;

import dev.interbin.formats.csv.CsvStyle;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a CSV goes, and in which dialect. */
final class CsvOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.csv",
            description = "Default: standard output.")
    @Nullable
    Path file;

    @Option(
            names = "--csv-style",
            paramLabel = "STYLE",
            description = "comma, or semicolon with decimal commas. Default: comma.")
    String style = CsvStyle.COMMA.id();

    CsvStyle style() {
        return WrongUsage.choose("--csv-style", style, CsvStyle.values(), CsvStyle::id);
    }
}
