package dev.interbin.audio.coded;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Track;
import dev.interbin.audio.container.FilePart;
import dev.interbin.audio.container.FileRecording;
import dev.interbin.audio.container.OpenFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A file that FFmpeg decodes on demand. A small pool of decoders lets callers read at different positions without
 * making each other seek.
 */
public final class CodedRecording implements FileRecording {
    private static final int MOST_IDLE_CURSORS = 4;

    private final SegmentIndex timeline;
    private final Deque<SeekingDecoder> idle = new ArrayDeque<>();
    private boolean closed;

    /** Opens a track of a file, given the file's first part and any notices that have already arisen. */
    public CodedRecording(FilePart first, int track, List<String> notices) throws IOException {
        timeline = new SegmentIndex(first, track);
        notices.forEach(timeline::notice);
        if (track == Track.DEFAULT && timeline.tracks.size() > 1) {
            timeline.notice(tr(
                    "reading sound track {0} of {1}; you can choose {2}",
                    timeline.track,
                    timeline.tracks.size(),
                    timeline.tracks.stream().map(Track::toString).collect(Collectors.joining(tr(" or ")))));
        }
    }

    @Override
    public int read(long first, int count, double[][] into) throws IOException {
        SeekingDecoder cursor = borrow(first);
        try {
            return cursor.read(first, count, into);
        } finally {
            giveBack(cursor);
        }
    }

    private synchronized SeekingDecoder borrow(long position) {
        for (SeekingDecoder cursor : idle) {
            if (cursor.isJustBefore(position)) {
                idle.remove(cursor);
                return cursor;
            }
        }
        return idle.isEmpty() ? new SeekingDecoder(timeline) : idle.removeLast();
    }

    private synchronized void giveBack(SeekingDecoder cursor) {
        idle.addFirst(cursor);
        while (idle.size() > (closed ? 0 : MOST_IDLE_CURSORS)) {
            idle.removeLast().close();
        }
    }

    @Override
    public OpenFile bytes() {
        return timeline.file;
    }

    @Override
    public double sampleRateHz() {
        return timeline.format.rateHz();
    }

    @Override
    public int channels() {
        return timeline.format.channels();
    }

    @Override
    public String encoding() {
        return timeline.encoding;
    }

    @Override
    public long end() {
        return timeline.length();
    }

    @Override
    public long exactEnd() throws IOException {
        timeline.indexAt(Long.MAX_VALUE);
        return timeline.length();
    }

    @Override
    public List<Track> tracks() {
        return timeline.tracks.size() > 1 ? timeline.tracks : List.of();
    }

    @Override
    public int track() {
        return timeline.track;
    }

    @Override
    public List<String> notices() {
        return timeline.file.withChanges(timeline.notices());
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        idle.forEach(SeekingDecoder::close);
        idle.clear();
        timeline.close();
        timeline.file.close();
    }
}
