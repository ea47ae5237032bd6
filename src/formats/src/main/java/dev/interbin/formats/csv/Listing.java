package dev.interbin.formats.csv;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The rows of one or more recordings under one header. That goes out with the first rows, so a refusal writes nothing. */
final class Listing {
    private final OutputStream out;
    private final CsvStyle style;
    private final List<String> columns;
    private final boolean namesFiles;
    private boolean begun;

    /** With {@code namesFiles}, each row begins with its recording's name. */
    Listing(OutputStream out, CsvStyle style, List<String> columns, boolean namesFiles) {
        this.out = out;
        this.style = style;
        this.columns = columns;
        this.namesFiles = namesFiles;
    }

    /** Returns the cells that each of a recording's rows begins with. */
    byte[] lead(Recording recording) {
        return namesFiles ? new CsvBuffer(style).text(asText(recording.name())).take() : new byte[0];
    }

    /** A name that a spreadsheet would take for a formula or a number gets "./" in front: text, and still the same file. */
    static String asText(String fileName) {
        return staysText(fileName) ? fileName : "./" + fileName;
    }

    /** Any other such name gets an apostrophe in front. */
    static String asLabel(String name) {
        return staysText(name) ? name : "'" + name;
    }

    private static boolean staysText(String name) {
        return name.matches("(?s)[\\p{L}\\p{N}./\\\\_].*") && !name.matches("[-+\\d.,:/%eE ]*");
    }

    void write(byte[] rows) throws IOException {
        begin();
        out.write(rows);
        out.flush();
    }

    /** Writes the header, unless that has been done. */
    void begin() throws IOException {
        if (!begun) {
            CsvBuffer header = new CsvBuffer(style);
            out.write((namesFiles ? header.text("file") : header).row(columns).take());
            begun = true;
        }
    }
}
