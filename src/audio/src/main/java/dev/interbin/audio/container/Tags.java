package dev.interbin.audio.container;

import java.io.IOException;

/** Skips ID3 and APE tags. They can precede or follow any format, and lie in mid-file after concatenation. */
public final class Tags {
    private static final int ID3V1_BYTES = 128;
    private static final int ID3V2_HEADER_BYTES = 10;
    private static final int APE_HEADER_BYTES = 32;

    private Tags() {}

    /** Returns the position after the tags that begin at a position, if any do. */
    public static long skip(BufferedBytes bytes, long position) throws IOException {
        long at = position;
        for (long length = length(bytes, at); length > 0; length = length(bytes, at)) {
            at += length;
        }
        return at;
    }

    private static long length(BufferedBytes bytes, long at) throws IOException {
        if (bytes.match(at, "ID3") && bytes.at(at + 3) <= 4 && (bytes.bigEndian(at + 6, 4) & 0x80808080L) == 0) {
            long size = 0;
            for (int i = 6; i < ID3V2_HEADER_BYTES; i++) {
                size = size << 7 | bytes.at(at + i);
            }
            boolean hasFooter = (bytes.at(at + 5) & 0x10) != 0;
            return size + ID3V2_HEADER_BYTES * (hasFooter ? 2L : 1L);
        }
        if (bytes.match(at, "APETAGEX")) {
            boolean isHeader = (bytes.at(at + 23) & 0x20) != 0;
            return APE_HEADER_BYTES + (isHeader ? bytes.littleEndian(at + 12, 4) : 0);
        }
        return bytes.match(at, "TAG") ? ID3V1_BYTES : 0;
    }
}
