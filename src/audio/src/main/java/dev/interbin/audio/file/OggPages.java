package dev.interbin.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Notices lost pages of an Ogg file. FFmpeg skips them silently, and stamps the next page as if nothing were missing. */
final class OggPages {
    private static final int CAPTURE_PATTERN = 0x5367674F;

    private final Container source;
    private long page = -1;
    private int serial;
    private int sequence;
    private boolean afterLoss;

    OggPages(Container source) {
        this.source = source;
    }

    /** Tells whether the page at a position, where a packet begins, comes straight after lost ones. */
    boolean followsLoss(long position) throws IOException {
        if (position >= 0 && position != page) {
            ByteBuffer header = source.file().peek(source.start() + position, 22, ByteOrder.LITTLE_ENDIAN);
            afterLoss = page >= 0
                    && header.getInt(0) == CAPTURE_PATTERN
                    && header.getInt(14) == serial
                    && header.getInt(18) - sequence > 1;
            page = position;
            serial = header.getInt(14);
            sequence = header.getInt(18);
        }
        return afterLoss;
    }

    void forget() {
        page = -1;
    }
}
