package dev.interbin.audio.coded;

import dev.interbin.audio.container.FilePart;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** Presents one {@link FilePart} to FFmpeg as if it were a whole file, through custom I/O callbacks. */
final class FfmpegInput implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 15;
    /**
     * A FLAC stream begins with "fLaC" and the header of a 34-byte metadata block, with or without the last-block flag.
     */
    private static final List<String> FLAC_STARTS = List.of("fLaC\0\0\0\"", "fLaC\u0080\0\0\"");

    private static final int FLAC_START_BYTES = 8;

    private static final Map<Long, FfmpegInput> OPEN = new ConcurrentHashMap<>();

    // JavaCPP has room for only a few callbacks, so one pair serves all files and finds each by its handle.
    private static final Read_packet_Pointer_BytePointer_int READ = new Read_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer handle, BytePointer into, int count) {
            return Objects.requireNonNull(OPEN.get(handle.address())).readBytes(into, count);
        }
    };
    private static final Seek_Pointer_long_int SEEK = new Seek_Pointer_long_int() {
        @Override
        public long call(Pointer handle, long offset, int whence) {
            return Objects.requireNonNull(OPEN.get(handle.address())).seek(offset, whence);
        }
    };

    final AVIOContext io;

    private final FilePart part;
    private final Pointer handle;
    private final byte[] bytes = new byte[BUFFER_BYTES + FLAC_START_BYTES];
    private final boolean flac;
    private long end;
    private long position;
    private @Nullable IOException failure;

    FfmpegInput(FilePart part) throws IOException {
        this.part = part;
        this.end = part.end();
        this.flac = FLAC_STARTS.contains(part.file().text(part.start(), FLAC_START_BYTES));
        this.handle = avutil.av_malloc(1);
        OPEN.put(handle.address(), this);
        io = avformat.avio_alloc_context(
                new BytePointer(avutil.av_malloc(BUFFER_BYTES)), BUFFER_BYTES, 0, handle, READ, null, SEEK);
    }

    /** Returns the byte offset at which the part ends. For FLAC, further reading may move it earlier. */
    long end() {
        return end;
    }

    private long size() {
        return end - part.start();
    }

    private int readBytes(BytePointer into, int count) {
        try {
            int wanted = Math.min(count, BUFFER_BYTES);
            int read = position < 0 ? 0 : part.file().read(part.start() + position, bytes, wanted + FLAC_START_BYTES);
            if (flac) {
                endAtNextStream(read);
            }
            int got = (int) Math.max(0, Math.min(Math.min(wanted, read), size() - position));
            into.put(bytes, 0, got);
            position += got;
            return got > 0 ? got : avutil.AVERROR_EOF;
        } catch (IOException e) {
            failure = e;
            return avutil.AVERROR_EOF;
        }
    }

    /** FLAC does not state its size in bytes, so a concatenated stream is found only by watching for its marker. */
    private void endAtNextStream(int read) {
        String text = new String(bytes, 0, read, StandardCharsets.ISO_8859_1);
        for (String start : FLAC_STARTS) {
            int at = text.indexOf(start, position == 0 ? 1 : 0);
            end = at < 0 ? end : Math.min(end, part.start() + position + at);
        }
    }

    private long seek(long offset, int whence) {
        if ((whence & avformat.AVSEEK_SIZE) != 0) {
            return size();
        }
        position = offset
                + switch (whence & 3) {
                    case 1 -> position;
                    case 2 -> size();
                    default -> 0;
                };
        return position;
    }

    /** Rethrows an I/O error from the read callback, which could only report it to FFmpeg as end of file. */
    void check() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public void close() {
        avutil.av_free(io.buffer());
        avformat.avio_context_free(io);
        OPEN.remove(handle.address());
        avutil.av_free(handle);
    }
}
