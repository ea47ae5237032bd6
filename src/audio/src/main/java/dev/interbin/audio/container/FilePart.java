package dev.interbin.audio.container;

import java.io.IOException;

/**
 * The byte range of one container. A file made by concatenation, such as a chained Ogg file, has several parts.
 *
 * @param file the file
 * @param start where the container begins, after any tags
 * @param end where the next one begins, or the file's size
 * @param cutShort whether the container's size fields declare more bytes than the file has
 */
public record FilePart(OpenFile file, long start, long end, boolean cutShort) {
    private static final int BUFFER_BYTES = 512;
    private static final String EBML = "\u001AE\u00DF\u00A3";

    /**
     * Finds the extent of the container at a position. One that states no size is assumed to fill the rest of the file.
     */
    public static FilePart at(OpenFile file, long position) throws IOException {
        BufferedBytes bytes = new BufferedBytes(file, BUFFER_BYTES);
        long start = Tags.skip(bytes, position);
        long end = file.size();
        if (bytes.match(start, OggPages.MAGIC)) {
            end = OggPages.endOfLink(bytes, start);
        } else if (bytes.match(start + 4, "ftyp")) {
            end = endOfBoxes(bytes, start);
        } else if (bytes.match(start, "RIFF") || bytes.match(start, "FORM")) {
            end = endOfChunk(bytes, start);
        } else if (bytes.match(start, EBML)) {
            end = endOfSegment(bytes, start);
        }
        return new FilePart(file, start, Math.min(end, file.size()), end > file.size());
    }

    /**
     * Tells whether a size is a placeholder, as written by programs that stream to a pipe and cannot correct it later.
     */
    public static boolean isPlaceholder(long size) {
        return (size >= 0x7E00_0000L && size <= 0x8000_0100L)
                || (size >= 0xFFFF_0000L && size <= 0xFFFF_FFFFL)
                || size >= 1L << 62;
    }

    public boolean isLast() {
        return end == file.size();
    }

    /** Returns the sub-range of this part between two byte offsets in the file. */
    public FilePart between(long from, long to) {
        return new FilePart(file, from, Math.min(to, end), cutShort);
    }

    private static long endOfBoxes(BufferedBytes bytes, long start) throws IOException {
        long at = start;
        while (at + 8 <= bytes.size()) {
            if (at > start && bytes.match(at + 4, "ftyp")) {
                return at;
            }
            long size = bytes.bigEndian(at, 4) == 1 ? bytes.bigEndian(at + 8, 8) : bytes.bigEndian(at, 4);
            if (size < 8 || size > bytes.size() - at) {
                return size >= 8 && bytes.match(at + 4, "mdat") ? Long.MAX_VALUE : bytes.size();
            }
            at += size;
        }
        return bytes.size();
    }

    private static long endOfChunk(BufferedBytes bytes, long start) throws IOException {
        long size = bytes.match(start, "RIFF") ? bytes.littleEndian(start + 4, 4) : bytes.bigEndian(start + 4, 4);
        long end = start + 8 + size;
        if (end > bytes.size()) {
            return isPlaceholder(size) ? bytes.size() : end;
        }
        for (long next = end; next <= end + size % 2; next++) {
            // The form type must match too, because a long AVI file continues in RIFF chunks of another type.
            long at = Tags.skip(bytes, next);
            if (bytes.bigEndian(at, 4) == bytes.bigEndian(start, 4)
                    && bytes.bigEndian(at + 8, 4) == bytes.bigEndian(start + 8, 4)) {
                return at;
            }
        }
        return bytes.size();
    }

    /** Walks Matroska's elements, descending into those of unknown size, which live streams use. */
    private static long endOfSegment(BufferedBytes bytes, long start) throws IOException {
        long at = start;
        while (at < bytes.size()) {
            if (at > start && bytes.match(at, EBML)) {
                return at;
            }
            int idBytes = numberBytes(bytes.at(at));
            int sizeBytes = numberBytes(bytes.at(at + idBytes));
            if (idBytes > 4 || sizeBytes > 8) {
                return bytes.size();
            }
            long unknown = (1L << (7 * sizeBytes)) - 1;
            long size = bytes.bigEndian(at + idBytes, sizeBytes) & unknown;
            boolean isSegment = bytes.bigEndian(at, 4) == 0x18538067;
            at += idBytes + sizeBytes + (size == unknown ? 0 : size);
            if (isSegment && at > bytes.size()) {
                return at;
            }
        }
        return bytes.size();
    }

    private static int numberBytes(int firstByte) {
        return Integer.numberOfLeadingZeros(firstByte) - 23;
    }
}
