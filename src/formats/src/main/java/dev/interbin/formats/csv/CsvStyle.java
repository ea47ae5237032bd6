package dev.interbin.formats.csv;

import java.nio.charset.StandardCharsets;

/** The two dialects that spreadsheets open by a double click. */
public enum CsvStyle {
    COMMA("comma", ',', '.'),
    /** With decimal commas, for European spreadsheets. */
    SEMICOLON("semicolon", ';', ',');

    private final String id;
    private final char separator;
    private final char decimalMark;

    CsvStyle(String id, char separator, char decimalMark) {
        this.id = id;
        this.separator = separator;
        this.decimalMark = decimalMark;
    }

    public String id() {
        return id;
    }

    char separator() {
        return separator;
    }

    public char decimalMark() {
        return decimalMark;
    }

    /** Returns rows of this style, in which no cell is quoted, as a clipboard takes them. */
    String withTabs(byte[] rows) {
        return new String(rows, StandardCharsets.UTF_8).replace(separator, '\t').replace("\r", "");
    }
}
