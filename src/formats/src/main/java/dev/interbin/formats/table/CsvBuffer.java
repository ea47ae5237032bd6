package dev.interbin.formats.table;

import dev.interbin.analysis.table.CellWriter;
import dev.interbin.analysis.table.Table;
import dev.interbin.formats.csv.CsvStyle;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Builds RFC 4180 rows as UTF-8. It formats numbers itself, because that is most of the time spent on a long export. */
final class CsvBuffer implements CellWriter {
    private static final int MAX_DECIMALS = 15;
    private static final long[] POWERS_OF_TEN = new long[19];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    private final byte decimalMark;
    private final byte separator;
    private String lastFileName = "";
    private String lastFileCell = "./";
    private byte[] bytes = new byte[1 << 12];
    private int size;
    private int column;

    /**
     * Caches each column's last number and the offsets of its text, since many rows repeat a frame's number and time.
     */
    private double[] lastNumbers = {};

    private int[] lastStarts = {};
    private int[] lastEnds = {};

    CsvBuffer(CsvStyle style) {
        this(style, style.separator());
    }

    CsvBuffer(CsvStyle style, char separator) {
        this.decimalMark = (byte) style.decimalMark();
        this.separator = (byte) separator;
    }

    /** Adds the names of the columns as a row. */
    CsvBuffer header(Table<?> table) {
        table.names().forEach(this::text);
        return endRow();
    }

    <R> CsvBuffer rows(Table<R> table, List<R> rows) {
        lastNumbers = new double[table.columns().size()];
        lastStarts = new int[lastNumbers.length];
        lastEnds = new int[lastNumbers.length];
        Arrays.fill(lastNumbers, Double.NaN);
        for (R row : rows) {
            table.write(row, this);
            endRow();
        }
        lastNumbers = new double[0];
        return this;
    }

    @Override
    public void text(String text) {
        reserve(text.length() + 1);
        int start = size;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == ',' || c == ';') {
                size = start;
                encode(text);
                break;
            }
            bytes[size++] = (byte) c;
        }
        endCell();
    }

    /** Adds a text that is not plain ASCII, in quotes if need be. */
    private void encode(String text) {
        boolean quoted = text.chars().anyMatch(c -> c < ' ' || c == '"' || c == ',' || c == ';');
        byte[] encoded = (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(StandardCharsets.UTF_8);
        reserve(encoded.length + 1);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }

    /** A name that a spreadsheet would take for a formula or a number gets "./" in front. */
    @Override
    public void fileName(String name) {
        if (!name.equals(lastFileName)) {
            lastFileName = name;
            lastFileCell = staysText(name) ? name : "./" + name;
        }
        text(lastFileCell);
    }

    /** Text that a spreadsheet would take for a formula or a number gets an apostrophe in front. */
    @Override
    public void userText(String text) {
        text(staysText(text) ? text : "'" + text);
    }

    private static boolean staysText(String name) {
        return name.matches("(?s)[\\p{L}\\p{N}./\\\\_].*") && !name.matches("[-+\\d.,:/%eE ]*");
    }

    @Override
    public void fixed(double value, int decimals) {
        if (column < lastNumbers.length && value == lastNumbers[column]) {
            int length = lastEnds[column] - lastStarts[column];
            reserve(length + 1);
            System.arraycopy(bytes, lastStarts[column], bytes, size, length);
            size += length;
            endCell();
        } else if (Math.abs(value) < 1e18) {
            int start = size;
            put(value, decimals);
            if (column < lastNumbers.length) {
                lastNumbers[column] = value;
                lastStarts[column] = start;
                lastEnds[column] = size;
            }
            endCell();
        } else {
            significant(value, 17);
        }
    }

    @Override
    public void significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            text("");
            return;
        }
        double size = Math.abs(value);
        int decimals = digits - 1;
        while (decimals <= MAX_DECIMALS && size > 0 && size * POWERS_OF_TEN[decimals - digits + 1] < 1) {
            decimals++;
        }
        if (decimals <= MAX_DECIMALS && size < 1e9) {
            fixed(value, decimals);
            return;
        }
        int exponent = (int) Math.floor(Math.log10(size));
        put(value / Math.pow(10, exponent), Math.min(MAX_DECIMALS, digits - 1));
        bytes[this.size++] = 'e';
        put(exponent, 0);
        endCell();
    }

    private void put(double value, int decimals) {
        reserve(48);
        double magnitude = Math.abs(value);
        long whole = (long) magnitude;
        long fraction = (long) ((magnitude - (double) whole) * (double) POWERS_OF_TEN[decimals] + 0.5);
        if (fraction == POWERS_OF_TEN[decimals]) {
            whole++;
            fraction = 0;
        }
        if (value < 0 && (whole | fraction) != 0) {
            bytes[size++] = '-';
        }
        int width = 1;
        while (width < POWERS_OF_TEN.length && whole >= POWERS_OF_TEN[width]) {
            width++;
        }
        digits(whole, width);
        if (decimals > 0) {
            bytes[size++] = decimalMark;
            digits(fraction, decimals);
        }
    }

    private void digits(long value, int width) {
        long rest = value;
        int first = size;
        size += width;
        for (int at = size - 1; at >= first; at--) {
            long tens = rest / 10;
            bytes[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
    }

    private void endCell() {
        bytes[size++] = separator;
        column++;
    }

    private CsvBuffer endRow() {
        column = 0;
        reserve(1);
        bytes[size - 1] = '\r';
        bytes[size++] = '\n';
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    /** Returns the bytes added since the last call, and empties the buffer. */
    byte[] take() {
        byte[] taken = Arrays.copyOf(bytes, size);
        size = 0;
        column = 0;
        return taken;
    }
}
