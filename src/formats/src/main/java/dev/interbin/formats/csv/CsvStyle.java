package dev.interbin.formats.csv;

/** The two CSV dialects that spreadsheets open without an import dialog. */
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

    public char separator() {
        return separator;
    }

    public char decimalMark() {
        return decimalMark;
    }
}
