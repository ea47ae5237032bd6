package dev.interbin.analysis.table;

/** Takes the cells of a row, one after another. A number that is not finite, and an empty text, give an empty cell. */
public interface CellWriter {
    /** Writes a number with so many decimals. */
    void fixed(double value, int decimals);

    /** Writes a number with at least so many significant digits. */
    void significant(double value, int digits);

    /** Writes one of the program's own words. */
    void text(String text);

    /** Writes a file's name, so that a spreadsheet takes it for text and it still names the file. */
    void fileName(String name);

    /** Writes other text that the user typed, so that a spreadsheet takes it for text. */
    void userText(String text);
}
