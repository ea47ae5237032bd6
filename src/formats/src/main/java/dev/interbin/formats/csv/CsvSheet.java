package dev.interbin.formats.csv;

import static dev.interbin.language.Text.tr;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.interbin.audio.Problem;
import dev.interbin.audio.text.Tokens;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads CSV as spreadsheets save it: with commas, semicolons or tabs, and perhaps a title or blank rows. */
final class CsvSheet implements Closeable {

    private final String name;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final List<String> header;
    private final int titleLines;
    private final DecimalMarkDetector numbers;
    private List<String> cells = List.of();
    private long line;

    /**
     * Finds the header: the first line of {@code head}, the start of the text, with a cell that {@code isKey} accepts.
     */
    CsvSheet(String name, String head, BufferedReader text, Predicate<String> isKey, String keyName)
            throws IOException {
        this.name = name;
        List<String> lines = head.lines().toList();
        int found = 0;
        while (found < lines.size() && separatorOf(lines.get(found), isKey) == 0) {
            text.readLine();
            found++;
        }
        if (found == lines.size()) {
            text.close();
            throw new Problem(
                    name,
                    lines.isEmpty()
                            ? "the file is empty"
                            : tr(
                                    "no header line with a {0} column was found; save the list as CSV, with that column",
                                    keyName));
        }
        char separator = separatorOf(lines.get(found), isKey);
        this.titleLines = found;
        this.reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text);
        this.records = reader.iterator();
        this.header = split(lines.get(found), separator);
        this.numbers = new DecimalMarkDetector(separator == ';' && header.size() > 1 ? ',' : '.');
        advance();
    }

    /** Returns the separator that splits a header into the most cells, or 0 if the line is no header. */
    private static char separatorOf(String line, Predicate<String> isKey) {
        char best = 0;
        int most = 0;
        for (char separator : new char[] {';', ',', '\t'}) {
            List<String> names = split(line, separator);
            if (names.size() > most && names.stream().anyMatch(isKey)) {
                best = separator;
                most = names.size();
            }
        }
        return best;
    }

    /** Returns a header's names in lower case with underscores, so that "Frequency (Hz)" is frequency_hz. */
    private static List<String> split(String line, char separator) {
        return Arrays.stream(line.split(String.valueOf(separator), -1))
                .map(cell -> cell.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N},;]+", " ")
                        .strip()
                        .replace(' ', '_'))
                .toList();
    }

    List<String> header() {
        return header;
    }

    /** Moves to the next row that is not blank, and tells whether there is one. */
    boolean next() throws IOException {
        while (advance()) {
            int filled = cells.size();
            while (filled > 0 && text(filled - 1).isEmpty()) {
                filled--;
            }
            if (filled > header.size()) {
                throw problem(tr(
                        "it has {0} cells but the header has {1}; with decimal commas, separate the cells by semicolons",
                        filled, header.size()));
            }
            if (filled > 0) {
                return true;
            }
        }
        Optional<String> ambiguity = numbers.ambiguity();
        if (ambiguity.isPresent()) {
            throw new Problem(name, ambiguity.get());
        }
        return false;
    }

    private boolean advance() throws IOException {
        try {
            if (!records.hasNext()) {
                return false;
            }
            CsvRecord record = records.next();
            cells = record.getFields();
            line = titleLines + record.getStartingLineNumber();
            return true;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            throw problem("the text after it is not valid CSV; check its quotes");
        }
    }

    /** Returns a cell of this row, which is empty if there is no such column. */
    String text(int column) {
        return column < 0 || column >= cells.size()
                ? ""
                : cells.get(column).replace('\u00A0', ' ').strip();
    }

    /** Returns a cell's number, or NaN if the cell is empty. */
    double number(int column) throws Problem {
        String text = text(column);
        double value = text.isEmpty() ? Double.NaN : numbers.parse(text, line);
        if (!text.isEmpty() && !Double.isFinite(value)) {
            throw problem(tr("{0} is {1}, which is not a plain number", header.get(column), Tokens.quoted(text)));
        }
        return value;
    }

    /** Returns an error that names the current line. */
    Problem problem(String cause) {
        return new Problem(name, tr("line {0}: {1}", line, tr(cause)));
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
