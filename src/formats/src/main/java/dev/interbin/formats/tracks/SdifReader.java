package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.synthesis.SynthesisInput;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads the sinusoidal tracks of an SDIF file: 1TRC and 1HRM frames, and the RBEP frames of Loris and SPEAR. Each
 * stream is a channel. Allocations never trust the file's size fields, so a damaged file cannot exhaust memory.
 */
public final class SdifReader {
    private static final int FRAME_HEADER_BYTES = 16;
    private static final int MATRIX_HEADER_BYTES = 16;
    private static final int TEXT_CODE = 0x301;
    private static final int MAX_TEXT_BYTES = 1 << 16;
    private static final Set<String> KINDS = Set.of("1TRC", "1HRM", "RBEP");

    /** Bytes per float by matrix data type: the current codes, then draft codes that some programs still write. */
    private static final Map<Integer, Integer> FLOAT_BYTES = Map.of(4, 4, 8, 8, 1, 4, 2, 8, 32, 4, 64, 8);

    private final String name;
    private final DataInputStream in;
    private final TrackImporter importer;
    private final Map<Integer, IndexedFrames> streams = new HashMap<>();
    private final SdifHeader header = new SdifHeader();
    private final Set<String> others = new TreeSet<>();
    private long position;
    private long frameStart;
    private boolean noisy;

    private SdifReader(String name, InputStream bytes) {
        this.name = name;
        this.in = new DataInputStream(bytes);
        this.importer = new TrackImporter(name, this::problem);
    }

    public static boolean isStart(byte[] start) {
        return new String(start, StandardCharsets.ISO_8859_1).equals("SDIF");
    }

    public static SynthesisInput read(String name, InputStream bytes, ProgressListener listener) throws IOException {
        SdifReader reader = new SdifReader(name, bytes);
        try {
            reader.readAll();
        } catch (EOFException e) {
            throw reader.problem("the file is cut short, or the frame's size is wrong");
        }
        if (reader.streams.isEmpty()) {
            throw new Problem(
                    name,
                    tr(
                            "the file holds no tracks (1TRC frames){0}",
                            reader.others.isEmpty() ? "" : tr(", only {0}", String.join(", ", reader.others))));
        }
        if (reader.noisy) {
            listener.notice("the partials' noise bands are left out");
        }
        return reader.importer.finish(reader.header.rateHz(), listener);
    }

    private void readAll() throws IOException {
        if (!isStart(in.readNBytes(4))) {
            throw new Problem(name, "this is not an SDIF file, which begins with those four letters");
        }
        position = 4;
        // Early versions state no size for the opening frame.
        skip(Math.max(8, readInt()));
        while (true) {
            frameStart = position;
            byte[] type = in.readNBytes(4);
            if (type.length == 0) {
                return;
            }
            position += type.length;
            frame(new String(type, StandardCharsets.ISO_8859_1), readInt());
        }
    }

    private void frame(String type, int size) throws IOException {
        if (!type.matches("[ -~]{4}") || size < 0) {
            throw problem("no frame begins here; the file is damaged");
        }
        if (SdifHeader.FRAME_TYPES.contains(type)) {
            textFrame(type, size);
            return;
        }
        if (!KINDS.contains(type)) {
            if (others.size() < 8) {
                others.add(type);
            }
            skip(size);
            return;
        }
        // The matrices say where the frame ends; some programs state a wrong size for it.
        double seconds = readFloat(8);
        int stream = readInt();
        int matrices = readInt();
        if (matrices < 0 || size < FRAME_HEADER_BYTES || matrices > size / MATRIX_HEADER_BYTES) {
            throw problem("the frame's size and its number of matrices disagree; the file is damaged");
        }
        IndexedFrames frames = streams.get(stream);
        frames = frames == null ? new IndexedFrames(importer, this::problem, stream) : frames;
        streams.put(stream, frames);
        if (header.timeOffsetColumn(type) < 0) {
            frames.begin(seconds);
        }
        for (int i = 0; i < matrices; i++) {
            matrix(type, frames, seconds);
        }
        if (position < frameStart + 8 + size && (frameStart + 8 + size - position) < 8) {
            skip(frameStart + 8 + size - position);
        }
    }

    /** Reads a 1NVT or 1TYP frame, which holds one matrix of UTF-8 text. Any other layout is skipped. */
    private void textFrame(String type, int size) throws IOException {
        byte[] bytes = new byte[Math.min(size, MAX_TEXT_BYTES)];
        in.readFully(bytes);
        position += bytes.length;
        skip(size - bytes.length);
        int textStart = FRAME_HEADER_BYTES + MATRIX_HEADER_BYTES;
        if (size > textStart && ByteBuffer.wrap(bytes).getInt(FRAME_HEADER_BYTES + 4) == TEXT_CODE) {
            header.read(type, new String(bytes, textStart, bytes.length - textStart, StandardCharsets.UTF_8));
        }
    }

    private void matrix(String frameType, IndexedFrames frames, double seconds) throws IOException {
        String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        position += 4;
        int code = readInt();
        int rows = readInt();
        int columns = readInt();
        int width = FLOAT_BYTES.getOrDefault(code, code & 0xff);
        if (rows < 0 || columns < 0 || (double) rows * columns * width > Integer.MAX_VALUE) {
            throw problem("a matrix has an impossible size; the file is damaged");
        }
        long bytes = (long) rows * columns * width;
        if (!type.equals(frameType) || rows == 0) {
            skip(bytes);
        } else if (!FLOAT_BYTES.containsKey(code) || columns < 2) {
            throw problem(tr("a {0} matrix must hold floating-point numbers, at least an index and a frequency", type));
        } else {
            int offsetColumn = header.timeOffsetColumn(type);
            for (int row = 0; row < rows; row++) {
                double[] cells = Arrays.copyOf(new double[] {0, 0, 1, Double.NaN}, Math.max(4, offsetColumn + 1));
                for (int column = 0; column < Math.min(columns, cells.length); column++) {
                    cells[column] = readFloat(width);
                }
                skip((long) Math.max(0, columns - cells.length) * width);
                noisy |= type.equals("RBEP") && cells[4] > 0;
                if (offsetColumn < 0) {
                    frames.add(cells[0], cells[1], cells[2], cells[3]);
                } else {
                    frames.addBreakpoint(cells[0], seconds + cells[offsetColumn], cells[1], cells[2], cells[3]);
                }
            }
        }
        skip(-bytes & 7);
    }

    private int readInt() throws IOException {
        position += 4;
        return in.readInt();
    }

    private double readFloat(int bytes) throws IOException {
        position += bytes;
        return bytes == 4 ? in.readFloat() : in.readDouble();
    }

    /** Skips by reading, because a real skip can pass the end of a file unnoticed and does not work on a pipe. */
    private void skip(long bytes) throws IOException {
        position += bytes;
        for (long left = bytes; left > 0; left -= 1 << 12) {
            in.readFully(new byte[(int) Math.min(left, 1 << 12)]);
        }
    }

    private Problem problem(String cause) {
        return new Problem(name, tr("the frame at byte {0}: {1}", frameStart, tr(cause)));
    }
}
