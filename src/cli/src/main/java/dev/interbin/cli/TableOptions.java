package dev.interbin.cli;

import dev.interbin.audio.Problem;
import dev.interbin.formats.FileKind;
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
            completionCandidates = Choice.Formats.class,
            paramLabel = "FORMAT",
            description = "csv or json. Default: json if OUT ends in .json, and otherwise csv.")
    @Nullable
    String format;

    @Option(
            names = "--csv-style",
            completionCandidates = Choice.CsvStyles.class,
            paramLabel = "STYLE",
            description = "comma, or semicolon with decimal commas. Default: comma.")
    String style = CsvStyle.COMMA.id();

    /** Gives a writer its rows. */
    interface Rows {
        void writeTo(TableWriter writer) throws IOException;
    }

    /** A file, or standard output, that has passed the checks of {@link #open}. */
    interface Output {
        void write(Rows rows) throws IOException;
    }

    CsvStyle style() {
        return new Choice.CsvStyles().parse("--csv-style", style);
    }

    TableFormat format() {
        if (format == null) {
            return file == null ? TableFormat.CSV : TableFormat.of(file);
        }
        return new Choice.Formats().parse("--format", format);
    }

    /** Tells whether the output's name asks for a kind of file other than a table. */
    boolean names(FileKind kind) {
        return format == null && file != null && kind.isNameOf(file);
    }

    void noteUnused(UnusedOptions unused) {
        unused.when(format() == TableFormat.JSON, "on JSON", "--csv-style");
    }

    /** Checks that the output file may be written. Call it before the analysis starts. */
    Output open(Terminal terminal, Collection<Path> inputs) throws Problem {
        return open(terminal, inputs, false);
    }

    /** Does the same. A log is written as it goes, and any other table only replaces its file when it is complete. */
    Output open(Terminal terminal, Collection<Path> inputs, boolean isLog) throws Problem {
        CsvStyle chosenStyle = style();
        TableFormat chosenFormat = format();
        Terminal.Output place = isLog
                ? terminal.log(file, chosenFormat.kind(), inputs)
                : terminal.output(file, chosenFormat.kind(), inputs);
        return rows -> place.write(out -> {
            TableWriter writer = chosenFormat.open(out, chosenStyle);
            rows.writeTo(writer);
            writer.finish(terminal.messages());
        });
    }
}
