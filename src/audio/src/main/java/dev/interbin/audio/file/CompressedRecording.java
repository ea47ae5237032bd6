package dev.interbin.audio.file;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file that FFmpeg decodes on demand. Readers in different places each keep a cursor, so that none has to seek. */
final class CompressedRecording implements Recording {
    private static final int MOST_IDLE_CURSORS = 4;

    private final Container source;
    private final TrackMap map;
    private final Deque<Cursor> idle = new ArrayDeque<>();
    private boolean closed;

    CompressedRecording(Container source) throws IOException {
        Cursor first = new Cursor(source, null);
        this.source = source;
        this.map = first.map();
        idle.add(first);
        if (source.understatesLength()) {
            map.notice("the header does not give the true length; reading all that is in the file");
        }
    }

    @Override
    public int read(long first, int count, double[][] into) throws IOException {
        if (map.endsBy(first)) {
            return 0;
        }
        Cursor cursor = borrow(first);
        cursor = cursor == null ? new Cursor(source, map) : cursor;
        try {
            return cursor.read(first, count, into);
        } finally {
            giveBack(cursor);
        }
    }

    private synchronized @Nullable Cursor borrow(long position) {
        for (Cursor cursor : idle) {
            if (cursor.isJustBefore(position)) {
                idle.remove(cursor);
                return cursor;
            }
        }
        return idle.pollLast();
    }

    private synchronized void giveBack(Cursor cursor) {
        idle.addFirst(cursor);
        while (idle.size() > (closed ? 0 : MOST_IDLE_CURSORS)) {
            idle.removeLast().close();
        }
    }

    @Override
    public String name() {
        return source.file().path().toString();
    }

    @Override
    public double sampleRateHz() {
        return map.rateHz;
    }

    @Override
    public int channels() {
        return map.channels;
    }

    @Override
    public String encoding() {
        return map.encoding;
    }

    @Override
    public long end() {
        return map.length();
    }

    @Override
    public List<String> notices() {
        return source.file().withDeletion(map.notices());
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(source.file().path());
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        idle.forEach(Cursor::close);
        idle.clear();
        source.file().close();
    }
}
