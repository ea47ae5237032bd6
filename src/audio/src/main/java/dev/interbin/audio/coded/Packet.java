package dev.interbin.audio.coded;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;

/** One packet of coded sound, and what its container says about it. It is filled again and again. */
final class Packet implements AutoCloseable {
    static final long NO_KEY = Long.MIN_VALUE;

    private static final int HEAD_BYTES = 16;

    /** Signs that sound is missing just before a packet, from none to certain. */
    enum Trouble {
        NONE,
        /** A transport stream's counter skipped, as it also does where two streams were joined. */
        DISCONTINUITY,
        /** The container could not be parsed as it stood. */
        COMPLAINT,
        LOSS
    }

    final AVPacket data = avcodec.av_packet_alloc();

    /** Its first bytes, with zeros past its end. */
    final ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES);

    int size;

    /** Where it, or the page or block that holds it, begins in the file; negative if that is unknown. */
    long position;

    /** What {@link Packets#seek} takes to come back here. */
    long key;

    /** Its timestamp, or NaN. */
    double seconds;

    /** How many samples to drop from its start on, which may be more than it has. */
    long skip;

    /** How many samples to drop from its end. */
    long padding;

    /** Whether it is there only to prime the decoder, or was edited out. */
    boolean unheard;

    Trouble trouble = Trouble.NONE;

    /** Takes note of the new content of {@link #data}, and forgets what was said about the old. */
    void refresh() {
        size = data.size();
        Arrays.fill(head.array(), (byte) 0);
        data.data().get(head.array(), 0, Math.min(size, HEAD_BYTES));
        position = -1;
        key = NO_KEY;
        seconds = Double.NaN;
        skip = 0;
        padding = 0;
        unheard = false;
        trouble = Trouble.NONE;
    }

    int fingerprint() {
        return 31 * (31 * Arrays.hashCode(head.array()) + size) + Long.hashCode(position);
    }

    @Override
    public void close() {
        avcodec.av_packet_free(data);
    }
}
