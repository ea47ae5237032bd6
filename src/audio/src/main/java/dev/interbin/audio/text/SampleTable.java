package dev.interbin.audio.text;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Problem;
import dev.interbin.audio.container.OpenFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * Reads a text table of samples, with a column for each channel and perhaps one of times before them. It is parsed once, as
 * a stream, into a temporary file of doubles.
 *
 * @param rateHz the sample rate
 * @param columns the doubles in each row of the copy
 * @param firstChannel the first column that holds samples
 * @param notices what was assumed
 */
public record SampleTable(double rateHz, int columns, int firstChannel, List<String> notices) {
    /** The layout is inferred from this many bytes at the start. */
    private static final int HEAD_BYTES = 1 << 16;

    private static final Pattern FREQUENCIES = Pattern.compile("(?is).*(frequency_hz|centre_hz).*");
    private static final Pattern RESULTS = Pattern.compile("(?is).*_(hz|db).*");

    /** Opens the file that the doubles are copied to. It is called only if there is a table. */
    public interface Copy {
        OutputStream open() throws IOException;
    }

    /** Reads a table, or returns empty if the file holds none. A given rate replaces the times. */
    public static Optional<SampleTable> read(OpenFile file, OptionalDouble givenRateHz, Copy copy) throws IOException {
        if (!isText(head(file, 64))) {
            return Optional.empty();
        }
        List<String> head = head(file, HEAD_BYTES);
        if (!isText(head)) {
            return Optional.empty();
        }
        List<String> lines = file.size() > HEAD_BYTES ? head.subList(0, head.size() - 1) : head;
        Optional<TableLayout> layout = TableLayout.of(file.name(), lines);
        if (head.stream().limit(2).anyMatch(FREQUENCIES.asMatchPredicate())
                || layout.stream().flatMap(found -> found.headings().stream()).anyMatch(Heading::namesFrequency)) {
            throw file.problem(
                    "this lists frequencies, not samples; ‘interbin synth’ makes sound from a list of peaks, tones or tracks");
        }
        if (layout.isEmpty() && file.name().matches("(?i).*\\.(csv|tsv|txt)")) {
            throw TableLayout.firstCellOfText(file.name(), lines)
                    .orElse(
                            file.problem(
                                    "this text has no table of samples, which needs at least eight rows of plain numbers and no columns of text"));
        }
        if (layout.isEmpty()) {
            return Optional.empty();
        }
        int timeColumn = layout.get().timeColumn(lines);
        for (int column = timeColumn + 1; column < layout.get().columns(); column++) {
            if (layout.get().isAxis(lines, column)) {
                throw new Problem(
                        TableLayout.place(file.name(), layout.get().headingLine()),
                        tr(
                                "{0} is not a channel; a column of times must be the first, so move or delete this one",
                                Tokens.quoted(layout.get().heading(column).text())));
            }
        }
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(copy.open()))) {
            return Optional.of(parse(file, layout.get(), timeColumn, givenRateHz, out));
        }
    }

    /** Tells whether a text begins with a table of samples, and not with one of results in hertz or decibels. */
    public static boolean isStart(String text) {
        List<String> lines = text.lines().toList();
        try {
            return lines.stream().limit(2).noneMatch(RESULTS.asMatchPredicate())
                    && TableLayout.of("", lines).isPresent();
        } catch (Problem ambiguousComma) {
            return true;
        }
    }

    private static List<String> head(OpenFile file, int count) throws IOException {
        byte[] bytes = new byte[count];
        return UnicodeText.reader(new ByteArrayInputStream(bytes, 0, file.read(0, bytes, count)), count)
                .lines()
                .toList();
    }

    private static boolean isText(List<String> lines) {
        return !lines.isEmpty()
                && lines.stream().flatMapToInt(String::chars).noneMatch(c -> c < ' ' && !Character.isWhitespace(c));
    }

    private static SampleTable parse(
            OpenFile file, TableLayout layout, int timeColumn, OptionalDouble givenRateHz, DataOutputStream out)
            throws IOException {
        TimeColumn times = new TimeColumn(layout.heading(timeColumn), layout.headingLine());
        BufferedReader lines = UnicodeText.reader(new BufferedInputStream(file.stream()), 1 << 16);
        long index = 0;
        long blank = -1;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), index++) {
            List<String> cells = index < layout.firstLine() ? List.of() : layout.cells(line);
            if (cells.isEmpty()) {
                blank = index > layout.firstLine() && blank < 0 ? index : blank;
                continue;
            }
            if (blank >= 0 && layout.columns() == 1) {
                throw new Problem(
                        TableLayout.place(file.name(), blank),
                        "this line is empty; delete it, or write NaN if a sample is missing there");
            }
            if (cells.size() > layout.columns()
                    || (cells.size() < layout.columns()
                            && layout.separator().split(line, -1).length < layout.columns())) {
                throw new Problem(
                        TableLayout.place(file.name(), index),
                        tr(
                                "the number of cells is {0} in this line, and {1} in the others",
                                cells.size(), layout.columns()));
            }
            for (int column = 0; column < layout.columns(); column++) {
                String cell = column < cells.size() ? cells.get(column) : "";
                double value = Tokens.number(cell);
                if (Double.isNaN(value) && !TableLayout.isMissing(cell)) {
                    throw new Problem(
                            TableLayout.place(file.name(), index),
                            tr("{0} is not a plain number", Tokens.quoted(cell)));
                }
                out.writeDouble(value);
            }
            times.add(timeColumn < cells.size() ? cells.get(timeColumn) : "", index);
        }
        boolean hasTimes = layout.columns() > 1 && times.isAxis();
        List<String> notices = new ArrayList<>();
        if (givenRateHz.isEmpty() && !hasTimes) {
            throw new FormatNeeded(file.name(), "this table has no time column; give its sample rate", false);
        }
        if (givenRateHz.isPresent() && hasTimes) {
            notices.add(
                    tr("column {0} is taken for times, and is ignored in favour of the given rate", timeColumn + 1));
        }
        int firstChannel = hasTimes ? timeColumn + 1 : timeColumn;
        layout.headings().stream()
                .skip(firstChannel)
                .flatMap(heading -> heading.unitOtherThanVolts().stream())
                .distinct()
                .forEach(unit -> notices.add(
                        tr("values in {0} are not converted to volts: a sine of 1 {0} peak reads 0 dBFS", unit)));
        return new SampleTable(
                givenRateHz.isPresent() ? givenRateHz.getAsDouble() : times.rateHz(file.name(), notices::add),
                layout.columns(),
                firstChannel,
                notices);
    }
}
