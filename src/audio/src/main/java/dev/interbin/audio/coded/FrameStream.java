package dev.interbin.audio.coded;

import dev.interbin.audio.container.BufferedBytes;
import dev.interbin.audio.container.FilePart;
import dev.interbin.audio.container.Tags;
import java.io.IOException;
import java.util.Objects;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/**
 * Reads the frames of an MP3, MP2 or raw AAC file, which has no container. FFmpeg's demuxers are not used because, in
 * concatenated files, they mistake the tags in between for damage and keep each later file's encoder delay. The stream
 * ends at the next {@link InfoFrame} or change of format.
 */
final class FrameStream implements Packets {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_FRAME_BYTES = 1 << 13;

    /** A valid header occurs by chance once in a few thousand bytes, but this many matching frames in a row do not. */
    private static final int CONFIRMING_FRAMES = 4;

    private final BufferedBytes bytes;
    private final FrameHeader first;
    private final int freeBytes;
    private final InfoFrame info;
    private final long start;
    private final @Nullable FreeFormat free;
    private final byte[] frame = new byte[MAX_FRAME_BYTES];
    private final AVCodecParameters codec;
    private long position;
    private long frames;
    private boolean damaged;

    /** Begins at a position that {@link #find} has returned. */
    FrameStream(FilePart part, long start) throws IOException {
        this.bytes = new BufferedBytes(part.file(), BUFFER_BYTES);
        this.start = start;
        this.first = Objects.requireNonNull(header(bytes, start));
        this.freeBytes = freeBytes(bytes, start, first);
        this.free = first.kind().free() ? new FreeFormat(part.file(), first, freeBytes) : null;
        InfoFrame found = InfoFrame.at(bytes, start, first);
        this.info = found == null ? InfoFrame.NONE : found;
        this.position = start + (found == null ? 0 : first.bytes() + freeBytes);
        this.codec = avcodec.avcodec_parameters_alloc().codec_type(avutil.AVMEDIA_TYPE_AUDIO);
        codec.codec_id(
                switch (first.kind().layer()) {
                    case 0 -> avcodec.AV_CODEC_ID_AAC;
                    case 1 -> avcodec.AV_CODEC_ID_MP1;
                    case 2 -> avcodec.AV_CODEC_ID_MP2;
                    default -> free == null ? avcodec.AV_CODEC_ID_MP3 : avcodec.AV_CODEC_ID_MP3ADU;
                });
    }

    /** Searches the part's first {@code positions} bytes for the start of a stream. Returns its offset, or −1. */
    static long find(FilePart part, int positions) throws IOException {
        BufferedBytes bytes = new BufferedBytes(part.file(), BUFFER_BYTES);
        for (long at = part.start(); at < Math.min(part.end(), part.start() + positions); at++) {
            if (beginsRun(bytes, at)) {
                return at;
            }
        }
        return -1;
    }

    private static @Nullable FrameHeader header(BufferedBytes bytes, long at) throws IOException {
        return bytes.at(at) == 0xFF ? FrameHeader.parse(bytes.bigEndian(at, Long.BYTES)) : null;
    }

    private static boolean beginsRun(BufferedBytes bytes, long start) throws IOException {
        FrameHeader first = header(bytes, start);
        return first != null
                && (first.kind().free()
                        ? freeBytes(bytes, start, first) > 0
                        : hasMatchingFrames(bytes, start, first, 0));
    }

    private static boolean hasMatchingFrames(BufferedBytes bytes, long start, FrameHeader first, int freeBytes)
            throws IOException {
        long at = start;
        for (int i = 0; i < CONFIRMING_FRAMES; i++) {
            FrameHeader header = header(bytes, at);
            if (header == null || !header.kind().equals(first.kind())) {
                return i > 1 && Tags.skip(bytes, at) == bytes.size();
            }
            at += header.bytes() + freeBytes;
        }
        return true;
    }

    /** Returns the unpadded length of a free-format frame, found from the spacing of the next headers; otherwise 0. */
    private static int freeBytes(BufferedBytes bytes, long start, FrameHeader first) throws IOException {
        for (int length = 6 + first.sideBytes(); first.kind().free() && length < MAX_FRAME_BYTES / 2; length++) {
            if (bytes.at(start + first.bytes() + length) == 0xFF && hasMatchingFrames(bytes, start, first, length)) {
                return length;
            }
        }
        return 0;
    }

    @Override
    public AVCodecParameters codec() {
        return codec;
    }

    @Override
    public boolean next(Packet into) throws IOException {
        boolean afterJunk = false;
        boolean afterTag = false;
        for (long expected = position; position < bytes.size(); ) {
            FrameHeader header = header(bytes, position);
            boolean sameKind = header != null && header.kind().equals(first.kind());
            if (header != null && ((sameKind && position == expected) || beginsRun(bytes, position))) {
                return sameKind && InfoFrame.at(bytes, position, header) == null && readFrame(header, afterJunk, into);
            }
            // Bytes just before a tag (such as lyrics) and zeros after it (padding) are not damage.
            long pastTags = Tags.skip(bytes, position);
            afterTag = pastTags > position || (afterTag && bytes.at(position) == 0);
            afterJunk = !afterTag;
            position = Math.max(pastTags, position + 1);
        }
        return false;
    }

    private boolean readFrame(FrameHeader header, boolean afterJunk, Packet into) throws IOException {
        long at = position;
        int length = header.bytes() + freeBytes;
        position += length;
        if (position > bytes.size()) {
            return false;
        }
        bytes.copy(at, frame, 0, length);
        length = free == null ? length : free.repack(header, frame, length);
        avcodec.av_packet_unref(into.data);
        avcodec.av_new_packet(into.data, length);
        into.data.data().put(frame, 0, length);
        into.refresh();
        into.position = at;
        into.key = at;
        into.skip = frames == 0 ? info.delay() : 0;
        into.padding = info.paddingOf(frames++, header.samples());
        into.lossSign = afterJunk ? Packet.LossSign.LOSS : Packet.LossSign.NONE;
        damaged |= afterJunk;
        return true;
    }

    @Override
    public boolean seek(long key) {
        position = key;
        return true;
    }

    @Override
    public double declaredSeconds() {
        double count =
                info.frames() > 0 ? info.frames() : (double) (bytes.size() - start) / (first.bytes() + freeBytes);
        return Math.max(0, count * first.samples() - info.delay() - info.padding())
                / first.kind().rateHz();
    }

    /** Allows one frame of slack, because encoders differ on whether the info frame counts itself. */
    @Override
    public boolean isCutShort(double countedSeconds) {
        return info.frames() > frames + 1 && !damaged;
    }

    @Override
    public long end() {
        return Math.min(position, bytes.size());
    }

    @Override
    public void close() {
        avcodec.avcodec_parameters_free(codec);
    }
}
