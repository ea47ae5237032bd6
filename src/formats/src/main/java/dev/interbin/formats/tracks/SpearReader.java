package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.text.Tokens;
import dev.interbin.synthesis.SynthesisInput;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Reads the two text formats of SPEAR (Klingbeil): partial by partial, and frame by frame. Neither holds phases. */
public final class SpearReader {
    private static final int MAX_WORD_CHARS = 400;
    private static final int MAX_HEADER_WORDS = 100;

    private final String name;
    private final Reader text;
    private final TrackImporter importer;
    private final char[] buffer = new char[1 << 13];
    private final List<String> columns = new ArrayList<>();
    private int at;
    private int filled;
    private int last;
    private long line = 1;
    private long wordLine = 1;
    private long takenLine = 1;
    private String word = "";

    private SpearReader(String name, Reader text) {
        this.name = name;
        this.text = text;
        this.importer = new TrackImporter(name, this::problem);
    }

    public static boolean isStart(String head) {
        return head.stripLeading().startsWith("par-text-");
    }

    public static SynthesisInput read(String name, Reader text, ProgressListener listener) throws IOException {
        SpearReader reader = new SpearReader(name, text);
        reader.advance();
        reader.readAll();
        return reader.importer.finish(OptionalInt.empty(), listener);
    }

    private void readAll() throws IOException {
        boolean framed = word.equals("par-text-frame-format");
        if (!framed && !word.equals("par-text-partials-format")) {
            throw problem("the format must be par-text-partials-format or par-text-frame-format");
        }
        long declared = header(framed ? "frame-count" : "partials-count", framed ? "frame-data" : "partials-data");
        List<String> needed = List.of(framed ? "index" : "time", "frequency", "amplitude");
        if (columns.isEmpty()) {
            columns.addAll(needed);
        }
        if (!columns.containsAll(needed)) {
            throw new Problem(name, tr("point-type must name {0}", String.join(", ", needed)));
        }
        IndexedFrames frames = new IndexedFrames(importer, this::problem, 0);
        long found = 0;
        for (; !word.isEmpty(); found++) {
            if (framed) {
                frame(frames);
            } else {
                partial();
            }
        }
        if (found < declared) {
            throw new Problem(
                    name,
                    tr(
                            framed
                                    ? "the file is cut short: it holds {0} of the {1} frames that its header promises"
                                    : "the file is cut short: it holds {0} of the {1} partials that its header promises",
                            found,
                            declared));
        }
    }

    /** Reads the header's column names, and returns the number of frames or partials that it declares, or 0. */
    private long header(String countKey, String endKey) throws IOException {
        long count = 0;
        long columnLine = 0;
        for (int words = 0; !word.equals(endKey); words++) {
            if (word.isEmpty() || words > MAX_HEADER_WORDS) {
                throw problem(tr("the header must end with the line {0}", endKey));
            }
            String key = word;
            if (wordLine == columnLine) {
                columns.add(key);
            }
            columnLine = key.equals("point-type") ? wordLine : columnLine;
            advance();
            count = key.equals(countKey) ? count() : count;
        }
        advance();
        return count;
    }

    private void partial() throws IOException {
        number();
        long points = count();
        number();
        number();
        int track = importer.newTrack();
        double before = Double.NEGATIVE_INFINITY;
        for (long i = 0; i < points; i++) {
            double[] cells = point();
            double seconds = cell(cells, "time");
            if (seconds < before) {
                throw problem("a partial's times must rise; check its number of points");
            }
            if (seconds > before + TrackImporter.SAME_SECONDS) {
                importer.add(
                        0, track, seconds, cell(cells, "frequency"), cell(cells, "amplitude"), cell(cells, "phase"));
            } else {
                importer.skipRepeat();
            }
            before = seconds;
        }
        endOfLine();
    }

    private void frame(IndexedFrames frames) throws IOException {
        frames.begin(number());
        for (long left = count(); left > 0; left--) {
            double[] cells = point();
            frames.add(cell(cells, "index"), cell(cells, "frequency"), cell(cells, "amplitude"), cell(cells, "phase"));
        }
        endOfLine();
    }

    private void endOfLine() throws Problem {
        if (!word.isEmpty() && wordLine == takenLine) {
            throw problem("the line does not hold as many points as is stated for it");
        }
    }

    private double[] point() throws IOException {
        double[] cells = new double[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = number();
        }
        return cells;
    }

    private double cell(double[] cells, String column) {
        int index = columns.indexOf(column);
        return index < 0 ? Double.NaN : cells[index];
    }

    private long count() throws IOException {
        double count = number();
        if (count < 0 || count != Math.rint(count)) {
            throw problem(tr("a count must be a whole number, not {0}", count));
        }
        return (long) count;
    }

    /** SPEAR writes the decimal mark of the system that it runs on. */
    private double number() throws IOException {
        if (word.isEmpty()) {
            throw problem("the file is cut short");
        }
        String taken = word;
        advance();
        double value = Tokens.number(taken);
        if (Double.isNaN(value)) {
            throw problem(tr("{0} is not a plain number", Tokens.quoted(taken)));
        }
        return value;
    }

    /** Moves to the next word, which is empty at the end. */
    private void advance() throws IOException {
        StringBuilder next = new StringBuilder();
        takenLine = wordLine;
        for (int c = character(); c >= 0; c = character()) {
            if (!Character.isWhitespace(c) && c != '\u00A0') {
                wordLine = line;
                if (next.append((char) c).length() > MAX_WORD_CHARS) {
                    throw problem("what follows is not SPEAR's text; the file is damaged");
                }
            } else if (!next.isEmpty()) {
                break;
            }
        }
        word = next.toString();
    }

    private int character() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, text.read(buffer));
        }
        int c = at < filled ? buffer[at++] : -1;
        line += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
        last = c;
        return c;
    }

    private Problem problem(String cause) {
        return new Problem(name, tr("line {0}: {1}", takenLine, tr(cause)));
    }
}
