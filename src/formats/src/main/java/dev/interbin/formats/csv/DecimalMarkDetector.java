package dev.interbin.formats.csv;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.text.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parses numbers with a decimal point or comma, and detects when a table's numbers are ambiguous. */
final class DecimalMarkDetector {
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final char defaultMark;

    /** For each mark, the first cell where it must be a decimal mark, and the first where it may separate thousands. */
    private final Map<Character, String> sure = new LinkedHashMap<>();

    private final Map<Character, String> unsure = new LinkedHashMap<>();

    DecimalMarkDetector(char defaultMark) {
        this.defaultMark = defaultMark;
    }

    /** Parses a cell, or returns NaN if it is not a number. */
    double parse(String cell, long line) {
        String text = cell.replace('−', '-');
        double value = Tokens.number(text);
        if (Double.isNaN(value)) {
            return Double.NaN;
        }
        char mark = text.indexOf(',') >= 0 ? ',' : '.';
        if (text.indexOf(mark) >= 0 && !sure.containsKey(mark)) {
            (MAYBE_THOUSANDS.matcher(text).matches() ? unsure : sure)
                    .putIfAbsent(mark, tr("line {0}: {1}", line, Tokens.quoted(cell)));
        }
        return value;
    }

    /** Returns an error message if the numbers so far mix decimal marks or may contain thousands separators. */
    Optional<String> ambiguity() {
        if (sure.size() > 1) {
            return Optional.of(tr(
                    "{0} has another decimal mark than the numbers before it; use one throughout",
                    List.copyOf(sure.values()).get(1)));
        }
        char decimalMark =
                sure.isEmpty() ? defaultMark : sure.keySet().iterator().next();
        return unsure.entrySet().stream()
                .filter(entry -> entry.getKey() != decimalMark)
                .findFirst()
                .map(entry -> tr(
                        "{0} could be a decimal or a number of thousands; write it with no thousands separator, or with a fourth decimal",
                        entry.getValue()));
    }
}
