package dev.interbin.audio.coded;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;

/** One packet of compressed audio, with its container's metadata. Instances are reused for successive packets. */
final class Packet implements AutoCloseable {
    static final long NO_KEY = Long.MIN_VALUE;

    private static final int HEAD_BYTES = 16;

    /** Signs that sound is missing just before a packet, from none to certain. */
    enum LossSign {
        NONE,
        /** A transport stream's continuity counter skipped, which also happens where two streams were concatenated. */
        DISCONTINUITY,
        /** FFmpeg reported an error while it parsed the container. */
        PARSE_ERROR,
        LOSS
    }

    final AVPacket data = avcodec.av_packet_alloc();

    /** The packet's first bytes, zero-padded. */
    final ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES);

    int size;

    /** The byte offset in the file of the packet, or of the page or block that holds it; negative if unknown. */
    long position;

    /** The argument for {@link Packets#seek} that returns to this packet: a byte offset or a timestamp. */
    long key;

    /** The timestamp in seconds, or NaN. */
    double seconds;

    /** How many samples to drop from the packet's start. The count may run on into later packets. */
    long skip;

    /** How many samples to drop from its end. */
    long padding;

    /** Whether its samples are discarded, because it only primes the decoder or was edited out. */
    boolean discarded;

    LossSign lossSign = LossSign.NONE;

    /** Reloads the size and first bytes from {@link #data}, and resets the metadata. */
    void refresh() {
        size = data.size();
        Arrays.fill(head.array(), (byte) 0);
        data.data().get(head.array(), 0, Math.min(size, HEAD_BYTES));
        position = -1;
        key = NO_KEY;
        seconds = Double.NaN;
        skip = 0;
        padding = 0;
        discarded = false;
        lossSign = LossSign.NONE;
    }

    int fingerprint() {
        return 31 * (31 * Arrays.hashCode(head.array()) + size) + Long.hashCode(position);
    }

    @Override
    public void close() {
        avcodec.av_packet_free(data);
    }
}
