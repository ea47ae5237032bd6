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
    private static final int MAX_IDLE_DECODERS = 4;

    private final SegmentIndex segments;
    private final Deque<SeekingDecoder> idle = new ArrayDeque<>();
    private boolean closed;

    /** Opens a track of a file, given the file's first part and any notices that have already arisen. */
    public CodedRecording(FilePart first, int track, List<String> notices) throws IOException {
        segments = new SegmentIndex(first, track);
        notices.forEach(segments::notice);
        if (track == Track.DEFAULT && segments.tracks.size() > 1) {
            segments.notice(tr(
                    "reading sound track {0} of {1}; you can choose {2}",
                    segments.track,
                    segments.tracks.size(),
                    segments.tracks.stream().map(Track::toString).collect(Collectors.joining(tr(" or ")))));
        }
    }

    @Override
    public int read(long first, int count, double[][] into) throws IOException {
        SeekingDecoder decoder = borrow(first);
        try {
            return decoder.read(first, count, into);
        } finally {
            giveBack(decoder);
        }
    }

    private synchronized SeekingDecoder borrow(long position) {
        for (SeekingDecoder decoder : idle) {
            if (decoder.isJustBefore(position)) {
                idle.remove(decoder);
                return decoder;
            }
        }
        return idle.isEmpty() ? new SeekingDecoder(segments) : idle.removeLast();
    }

    private synchronized void giveBack(SeekingDecoder decoder) {
        idle.addFirst(decoder);
        while (idle.size() > (closed ? 0 : MAX_IDLE_DECODERS)) {
            idle.removeLast().close();
        }
    }

    @Override
    public OpenFile bytes() {
        return segments.file;
    }

    @Override
    public double sampleRateHz() {
        return segments.format.rateHz();
    }

    @Override
    public int channels() {
        return segments.format.channels();
    }

    @Override
    public String encoding() {
        return segments.encoding;
    }

    @Override
    public long end() {
        return segments.length();
    }

    @Override
    public long exactEnd() throws IOException {
        segments.indexAt(Long.MAX_VALUE);
        return segments.length();
    }

    @Override
    public List<Track> tracks() {
        return segments.tracks.size() > 1 ? segments.tracks : List.of();
    }

    @Override
    public int track() {
        return segments.track;
    }

    @Override
    public List<String> notices() {
        return segments.file.withChanges(segments.notices());
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        idle.forEach(SeekingDecoder::close);
        idle.clear();
        segments.close();
        segments.file.close();
    }
}
