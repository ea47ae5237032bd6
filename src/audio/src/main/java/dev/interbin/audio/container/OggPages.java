package dev.interbin.audio.container;

import java.io.IOException;

/**
 * Parses the page headers of an Ogg file (RFC 3533) to detect lost pages. FFmpeg skips those silently, and timestamps
 * the next page as if nothing were missing.
 */
public final class OggPages {
    public static final String MAGIC = "OggS\0";

    private static final int BUFFER_BYTES = 512;
    private static final int HEADER_BYTES = 27;
    private static final int CONTINUES = 1;
    private static final int BEGINS_STREAM = 2;
    private static final int FULL_SEGMENT = 255;

    private final BufferedBytes bytes;

    public OggPages(OpenFile file) {
        this.bytes = new BufferedBytes(file, BUFFER_BYTES);
    }

    /** Returns where the next link of a chained file begins, or else where the last page claims to end. */
    static long endOfLink(BufferedBytes bytes, long start) throws IOException {
        boolean pastBeginnings = false;
        long page = start;
        while (true) {
            boolean begins = (bytes.at(page + 5) & BEGINS_STREAM) != 0;
            if (begins && pastBeginnings) {
                return page;
            }
            pastBeginnings |= !begins;
            long end = end(bytes, page);
            // A truncated page's stated size reaches into whatever follows it, so search for the next page.
            page = bytes.match(end, MAGIC) ? end : bytes.find(MAGIC, page + 1, bytes.size());
            if (page < 0) {
                return Math.max(end, bytes.size());
            }
        }
    }

    private static long end(BufferedBytes bytes, long page) throws IOException {
        int segments = bytes.at(page + HEADER_BYTES - 1);
        long end = page + HEADER_BYTES + segments;
        for (int i = 0; i < segments; i++) {
            end += bytes.at(page + HEADER_BYTES + i);
        }
        return end;
    }

    /** Tells whether packets were lost between two successive packets, given the offsets of the pages they begin in. */
    public boolean lostBetween(long earlier, long later) throws IOException {
        long serial = serial(earlier);
        long missing = sequence(later) - sequence(earlier) - 1;
        // Pages that only continue a long packet do not count as lost.
        for (long page = end(bytes, earlier);
                missing > 0 && page < later && bytes.match(page, MAGIC);
                page = end(bytes, page)) {
            if (serial(page) == serial && !beginsPacket(page)) {
                missing--;
            }
        }
        return missing > 0;
    }

    private boolean beginsPacket(long page) throws IOException {
        boolean begins = (bytes.at(page + 5) & CONTINUES) == 0;
        for (int i = 0; i < bytes.at(page + HEADER_BYTES - 1); i++) {
            int length = bytes.at(page + HEADER_BYTES + i);
            if (begins && length > 0) {
                return true;
            }
            begins = length < FULL_SEGMENT;
        }
        return false;
    }

    private long serial(long page) throws IOException {
        return bytes.littleEndian(page + 14, 4);
    }

    private long sequence(long page) throws IOException {
        return bytes.littleEndian(page + 18, 4);
    }
}
