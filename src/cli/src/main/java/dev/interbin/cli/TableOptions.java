package dev.interbin.cli;

import dev.interbin.audio.Problem;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.formats.table.TableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a table goes, and in which format. */
final class TableOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write. Default: standard output.")
    @Nullable
    Path file;

    @Option(
            names = "--format",
            completionCandidates = Choices.Formats.class,
            paramLabel = "FORMAT",
            description = "csv or json. Default: json if OUT ends in .json, and otherwise csv.")
    @Nullable
    String format;

    @Option(
            names = "--csv-style",
            completionCandidates = Choices.CsvStyles.class,
            paramLabel = "STYLE",
            description = "comma, or semicolon with decimal commas. Default: comma.")
    String style = CsvStyle.COMMA.id();

    /** Gives a writer its rows. */
    interface Rows {
        void writeTo(TableWriter writer) throws IOException;
    }

    /** A place for a table that has been checked. */
    interface Output {
        void write(Rows rows) throws IOException;
    }

    CsvStyle style() {
        return WrongUsage.choose("--csv-style", style, CsvStyle.values(), CsvStyle::id);
    }

    TableFormat format() {
        return format != null
                ? WrongUsage.choose(
                        "--format",
                        format,
                        TableFormat.values(),
                        each -> each.kind().extension())
                : file == null ? TableFormat.CSV : TableFormat.of(file);
    }

    void noteUnused(UnusedOptions unused) {
        unused.when(format() == TableFormat.JSON, "on JSON", "--csv-style");
    }

    /** Checks the place, so call it before the work. */
    Output open(Terminal terminal, Collection<Path> inputs) throws Problem {
        CsvStyle chosen = style();
        Terminal.Output place = terminal.output(file, format().kind(), inputs);
        return rows -> place.write(out -> {
            TableWriter writer = format().open(out, chosen);
            rows.writeTo(writer);
            writer.finish(terminal.messages());
        });
    }
}
