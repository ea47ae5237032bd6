package dev.interbin.formats.tracks;

import dev.interbin.audio.file.Spool;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes SPEAR's par-text-partials format. It starts with the number of partials and lists each on one line, so the
 * text is buffered in a temporary file, in pieces, until the last frame has arrived.
 */
public final class SpearWriter implements TrackWriter {
    private static final int PIECE_CHARS = 1 << 15;

    private record Piece(long position, int length) {}

    private static final class Partial {
        final List<Piece> pieces = new ArrayList<>(1);
        final double startSeconds;
        double endSeconds;
        int points;

        Partial(double startSeconds) {
            this.startSeconds = startSeconds;
        }
    }

    private final OutputStream out;
    private final FileChannel store;
    private final Map<Integer, Partial> partials = new LinkedHashMap<>();
    private final Map<Integer, StringBuilder> open = new HashMap<>();

    public SpearWriter(OutputStream out) throws IOException {
        this.out = out;
        this.store = Spool.scratch();
    }

    @Override
    public void accept(int channel, TrackFrame frame) throws IOException {
        if (channel > 0) {
            return;
        }
        for (TrackPoint point : frame.points()) {
            Partial partial = partials.computeIfAbsent(point.track(), number -> new Partial(point.timeSeconds()));
            open.computeIfAbsent(point.track(), number -> new StringBuilder())
                    .append(partial.points++ == 0 ? "" : " ")
                    .append(decimal(point.timeSeconds(), 6) + " " + decimal(point.frequencyHz(), 6) + " "
                            + decimal(point.amplitude(), 9));
            partial.endSeconds = point.timeSeconds();
        }
        spill(frame.timeSeconds());
    }

    /** Moves to the temporary file the text of partials that ended before a time, or that has outgrown a piece. */
    private void spill(double seconds) throws IOException {
        for (Iterator<Map.Entry<Integer, StringBuilder>> each = open.entrySet().iterator(); each.hasNext(); ) {
            Map.Entry<Integer, StringBuilder> text = each.next();
            Partial partial = Objects.requireNonNull(partials.get(text.getKey()));
            if (partial.endSeconds < seconds || text.getValue().length() > PIECE_CHARS) {
                partial.pieces.add(new Piece(store.position(), text.getValue().length()));
                Channels.newOutputStream(store).write(text.getValue().toString().getBytes(StandardCharsets.US_ASCII));
                each.remove();
            }
        }
    }

    @Override
    public void finish() throws IOException {
        spill(Double.POSITIVE_INFINITY);
        write("par-text-partials-format\npoint-type time frequency amplitude\npartials-count " + partials.size()
                + "\npartials-data\n");
        int index = 0;
        for (Partial partial : partials.values()) {
            write(index++ + " " + partial.points + " " + decimal(partial.startSeconds, 6) + " "
                    + decimal(partial.endSeconds, 6) + "\n");
            for (Piece piece : partial.pieces) {
                out.write(
                        Channels.newInputStream(store.position(piece.position)).readNBytes(piece.length));
            }
            write("\n");
        }
    }

    private static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
