package dev.interbin.formats.csv;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Builds RFC 4180 rows as UTF-8. It formats numbers itself, because that is most of the time spent on a long export. */
public final class CsvBuffer {
    private static final int MOST_DECIMALS = 15;
    private static final long[] TENS = new long[19];

    /** π cut to the printed digits, which rounding would push out of (−π, π]. */
    private static final double PRINTED_PI = 3.1415926;

    static {
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = 10 * TENS[i - 1];
        }
    }

    private final CsvStyle style;
    private byte[] bytes = new byte[1 << 12];
    private int size;

    public CsvBuffer(CsvStyle style) {
        this.style = style;
    }

    /** Adds a whole row of texts. */
    public CsvBuffer row(List<String> texts) {
        texts.forEach(this::text);
        return endRow();
    }

    /** Adds a text, quoted if need be. */
    public CsvBuffer text(String text) {
        boolean plain = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            plain &= c >= ' ' && c != '"' && c != ',' && c != ';';
        }
        return cells((plain ? text : '"' + text.replace("\"", "\"\"") + '"').getBytes(StandardCharsets.UTF_8))
                .endCell();
    }

    /** Adds cells that {@link #take} returned. */
    CsvBuffer cells(byte[] ready) {
        reserve(ready.length + 1);
        System.arraycopy(ready, 0, bytes, size, ready.length);
        size += ready.length;
        return this;
    }

    public CsvBuffer empty() {
        reserve(1);
        return endCell();
    }

    public CsvBuffer whole(long value) {
        return fixed((double) value, 0);
    }

    public CsvBuffer phase(double radians) {
        return fixed(Math.max(-PRINTED_PI, Math.min(PRINTED_PI, radians)), 7);
    }

    /** Adds a number with so many decimals, or an empty cell if it is not finite. */
    public CsvBuffer fixed(double value, int decimals) {
        if (!(Math.abs(value) < 1e18)) {
            return significant(value, 17);
        }
        put(value, decimals);
        return endCell();
    }

    /** Adds a number with at least so many significant digits, or an empty cell if it is not finite. */
    public CsvBuffer significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return empty();
        }
        double size = Math.abs(value);
        int decimals = digits - 1;
        while (decimals <= MOST_DECIMALS && size > 0 && size * TENS[decimals - digits + 1] < 1) {
            decimals++;
        }
        if (decimals <= MOST_DECIMALS && size < 1e9) {
            return fixed(value, decimals);
        }
        int exponent = (int) Math.floor(Math.log10(size));
        put(value / Math.pow(10, exponent), Math.min(MOST_DECIMALS, digits - 1));
        bytes[this.size++] = 'e';
        put(exponent, 0);
        return endCell();
    }

    private void put(double value, int decimals) {
        reserve(48);
        double magnitude = Math.abs(value);
        long whole = (long) magnitude;
        long fraction = (long) ((magnitude - (double) whole) * (double) TENS[decimals] + 0.5);
        if (fraction == TENS[decimals]) {
            whole++;
            fraction = 0;
        }
        if (value < 0 && (whole | fraction) != 0) {
            bytes[size++] = '-';
        }
        int width = 1;
        while (width < TENS.length && whole >= TENS[width]) {
            width++;
        }
        digits(whole, width);
        if (decimals > 0) {
            bytes[size++] = (byte) style.decimalMark();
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

    private CsvBuffer endCell() {
        bytes[size++] = (byte) style.separator();
        return this;
    }

    public CsvBuffer endRow() {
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

    /** Returns what was added since the last call. */
    public byte[] take() {
        byte[] taken = Arrays.copyOf(bytes, size);
        size = 0;
        return taken;
    }
}
