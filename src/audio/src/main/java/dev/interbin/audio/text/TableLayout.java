package dev.interbin.audio.text;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a table of samples is laid out, as inferred from its first lines.
 *
 * @param separator what stands between the cells
 * @param firstLine the index of the first line of samples
 * @param columns the number of cells in a row
 * @param headings one for each column; empty without a header
 * @param headingLine the index of the header's last line
 */
record TableLayout(Pattern separator, int firstLine, int columns, List<Heading> headings, int headingLine) {
    /** This many rows of numbers in a row make a table of samples. */
    private static final int MIN_ROWS = 8;

    private static final Pattern COMMA = Pattern.compile(",");

    /** A comma that is not a decimal mark within a quoted number. */
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile("(?<!\"[-+]?\\d{1,20}),");

    /** Where several fit, the first that gives more than one column is taken. The last matches nothing, for a single column. */
    private static final List<Pattern> SEPARATORS = List.of(
            Pattern.compile("\t"),
            Pattern.compile(";"),
            COMMA,
            Pattern.compile("(?<=\\S)\\s+(?=\\S)"),
            Pattern.compile("\\n"));

    private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?(nan|inf|infinity)|n/?a|#n/a|null");

    /** Returns the layout, or empty if these lines hold no table of numbers. */
    static Optional<TableLayout> of(String name, List<String> lines) throws Problem {
        List<TableLayout> fitting = SEPARATORS.stream()
                .flatMap(separator -> find(lines, separator).stream())
                .toList();
        TableLayout best = fitting.stream()
                .filter(each -> each.columns > 1)
                .findFirst()
                .or(() -> fitting.stream().findFirst())
                .orElse(null);
        TableLayout single =
                fitting.stream().filter(each -> each.columns == 1).findFirst().orElse(null);
        // "3,25" is two columns, or one with a decimal comma. A header decides; or else a first column that counts up.
        if (best != null
                && single != null
                && best.separator.equals(COMMA)
                && best.headings.isEmpty()
                && !best.rises(lines, 0, MIN_ROWS)) {
            if (single.headings.isEmpty()
                    && lines.stream().skip(single.firstLine).noneMatch(line -> line.matches(".*,0\\d.*"))) {
                throw new Problem(
                        place(name, best.firstLine),
                        "the comma could be a decimal mark or a separator; add a header line that names each column");
            }
            return Optional.of(single);
        }
        return Optional.ofNullable(best);
    }

    static String place(String name, long lineIndex) {
        return tr("{0}, line {1}", name, lineIndex + 1);
    }

    private static Optional<TableLayout> find(List<String> lines, Pattern separator) {
        int run = 0;
        int width = 0;
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = cells(lines.get(i), separator);
            if (!cells.isEmpty()) {
                run = !cells.stream().allMatch(cell -> Tokens.isNumber(cell) || isMissing(cell))
                        ? 0
                        : cells.size() == width ? run + 1 : 1;
                width = cells.size();
                if (run == MIN_ROWS) {
                    return Optional.of(around(lines.subList(0, i + 1), separator, width));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Searches upwards from the rows of numbers at the end of these lines for the first row of samples. Rows that begin with a number are samples, also where they are damaged, so
     * that they are reported and not skipped. Up to two lines above them are the names and the units.
     */
    private static TableLayout around(List<String> lines, Pattern separator, int width) {
        IntFunction<List<String>> row = i -> cells(lines.get(i), separator);
        int first = IntStream.range(0, lines.size())
                .filter(i -> row.apply(i).size() == width
                        && row.apply(i).stream().allMatch(Tokens::isNumber)
                        && IntStream.range(i, lines.size())
                                        .filter(j -> row.apply(j).size() == width
                                                && !Tokens.isNumber(row.apply(j).get(0)))
                                        .count()
                                <= (width == 1 ? 0 : 1))
                .findFirst()
                .orElse(lines.size() - MIN_ROWS);
        while (first > 0
                && row.apply(first - 1).size() == width
                && (Tokens.isNumber(row.apply(first - 1).get(0))
                        || row.apply(first - 1).stream().allMatch(cell -> Tokens.isNumber(cell) || isMissing(cell))
                        || (first > 1
                                && width == 1
                                && Tokens.isNumber(lines.get(first - 2).strip())))) {
            first--;
        }
        first = withDamagedRows(row, first, width);
        String[] headings = new String[width];
        Arrays.fill(headings, "");
        int found = 0;
        int headingLine = 0;
        // A line that names the time is the top of the header. Any line above it is preamble.
        for (int i = first - 1; i >= 0 && found < 2 && !new Heading(headings[0]).namesTime(); i--) {
            List<String> cells = row.apply(i);
            if (cells.size() >= width
                    && cells.subList(0, width).stream()
                            .noneMatch(cell -> cell.contains(".") && Tokens.isNumber(cell))) {
                Arrays.setAll(headings, column -> (cells.get(column) + " " + headings[column]).strip());
                headingLine = Math.max(headingLine, i);
                found++;
            } else if (!cells.isEmpty() || found > 0) {
                break;
            }
        }
        return new TableLayout(
                separator,
                first,
                width,
                found == 0
                        ? List.of()
                        : Arrays.stream(headings).map(Heading::new).toList(),
                headingLine);
    }

    /**
     * Returns the first line of samples, counting damaged ones: any lines with a number between a header that has a time and
     * the first sound row. Taken for preamble, they would hide the header and its unit.
     */
    private static int withDamagedRows(IntFunction<List<String>> row, int firstSound, int width) {
        int first = firstSound;
        for (int i = firstSound - 1; i >= 0; i--) {
            List<String> cells = row.apply(i);
            boolean hasTime = cells.stream().limit(2).map(Heading::new).anyMatch(Heading::suggestsTime);
            if (!hasTime && cells.stream().anyMatch(Tokens::isNumber)) {
                first = i;
            } else if (!cells.isEmpty()) {
                // "Time,12:30" is preamble.
                return hasTime && cells.size() == width && cells.stream().noneMatch(cell -> cell.matches("\\d+[:.-].*"))
                        ? first
                        : firstSound;
            }
        }
        return firstSound;
    }

    /** Says why lines that look like a table are none: the first cell, in the first run of similar rows, that is no number. */
    static Optional<Problem> firstCellOfText(String name, List<String> lines) {
        for (Pattern separator : SEPARATORS) {
            boolean isSingleColumn = separator.equals(SEPARATORS.get(SEPARATORS.size() - 1));
            List<List<String>> rows =
                    lines.stream().map(line -> cells(line, separator)).toList();
            for (int i = 0; i + MIN_ROWS <= rows.size(); i++) {
                int width = rows.get(i).size();
                boolean beginsRun = (width > 1 || isSingleColumn)
                        && rows.subList(i, i + MIN_ROWS).stream()
                                .allMatch(cells -> cells.size() == width
                                        && cells.stream().anyMatch(cell -> cell.matches("[-+.]*\\d.*")));
                Optional<String> text = rows.get(i).stream()
                        .filter(cell -> beginsRun && !Tokens.isNumber(cell) && !isMissing(cell))
                        .findFirst();
                if (text.isPresent()) {
                    return Optional.of(new Problem(
                            place(name, i),
                            tr(
                                    "{0} is not a plain number; delete columns of text, and put units in the header",
                                    Tokens.quoted(text.get()))));
                }
            }
        }
        return Optional.empty();
    }

    Heading heading(int column) {
        return headings.isEmpty() ? new Heading("") : headings.get(column);
    }

    /** Returns the column that may hold the times: the first, or the second if the first only numbers the rows. */
    int timeColumn(List<String> lines) {
        return columns > 2
                        && !heading(0).suggestsTime()
                        && numbersRows(lines, 0)
                        && (heading(1).namesTime()
                                || ((headings.isEmpty() || heading(1).suggestsTime()) && rises(lines, 1, lines.size())))
                ? 1
                : 0;
    }

    /** Tells whether a column holds times or row numbers, which must not be mixed in as a channel. */
    boolean isAxis(List<String> lines, int column) {
        return heading(column).namesTime()
                || (heading(column).suggestsTime() && rises(lines, column, lines.size()))
                || (heading(column).namesRowNumber() && numbersRows(lines, column));
    }

    private boolean numbersRows(List<String> lines, int column) {
        double[] values = values(lines, column, MIN_ROWS);
        return IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
    }

    private boolean rises(List<String> lines, int column, int rows) {
        double[] values = values(lines, column, rows);
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    /** Returns a column's first numbers. */
    private double[] values(List<String> lines, int column, int count) {
        return lines.stream()
                .skip(firstLine)
                .map(this::cells)
                .filter(cells -> column < cells.size() && Tokens.isNumber(cells.get(column)))
                .limit(count)
                .mapToDouble(cells -> Tokens.number(cells.get(column)))
                .toArray();
    }

    /** Tells whether a cell stands for a sample that is missing. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    List<String> cells(String line) {
        return cells(line, separator);
    }

    /** Returns a line's cells without quotes, and without the empty ones that trailing separators leave. */
    private static List<String> cells(String line, Pattern separator) {
        List<String> cells = new ArrayList<>();
        for (String cell :
                (separator.equals(COMMA) && line.contains("\"") ? COMMA_OUTSIDE_QUOTES : separator).split(line, -1)) {
            cells.add(cell.replace("\"", "").replace('−', '-').strip());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
