package dev.interbin.analysis.table;

/** Receives the cells of a row in order. A number that is not finite, or an empty string, gives an empty cell. */
public interface CellWriter {
    /** Writes a number with the given number of decimals. */
    void fixed(double value, int decimals);

    /** Writes a number with at least the given number of significant digits. */
    void significant(double value, int digits);

    /** Writes text that the program generated, which needs no protection against spreadsheet formulas. */
    void text(String text);

    /** Writes a file name so that a spreadsheet reads it as text and it remains a valid path. */
    void fileName(String name);

    /** Writes user-supplied text so that a spreadsheet reads it as text, not as a formula. */
    void userText(String text);
}
