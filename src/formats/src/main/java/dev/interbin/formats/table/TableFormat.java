package dev.interbin.formats.table;

import dev.interbin.analysis.table.TableRows;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The formats that every table can be written in. */
public enum TableFormat {
    CSV(FileKind.CSV),
    JSON(FileKind.JSON);

    private final FileKind kind;

    TableFormat(FileKind kind) {
        this.kind = kind;
    }

    /** Returns JSON for a name that ends in .json, and otherwise CSV. */
    public static TableFormat of(Path file) {
        return FileKind.JSON.isNameOf(file) ? JSON : CSV;
    }

    public FileKind kind() {
        return kind;
    }

    /** Opens a writer. The style applies only to CSV. */
    public TableWriter open(OutputStream out, CsvStyle style) throws IOException {
        return this == CSV ? openCsv(out, style) : new JsonTableWriter(out);
    }

    public static TableWriter openCsv(OutputStream out, CsvStyle style) {
        return new CsvTableWriter(out, style);
    }

    /** Returns a table as text to paste into a spreadsheet, with tabs between the cells and a style's decimal mark. */
    public static <R> String forClipboard(TableRows<R> content, CsvStyle style) {
        return new String(
                        new CsvBuffer(style, '\t')
                                .header(content.table())
                                .rows(content.table(), content.rows())
                                .take(),
                        StandardCharsets.UTF_8)
                .replace("\r", "");
    }
}
