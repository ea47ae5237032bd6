package dev.interbin.audio.container;

import java.io.IOException;

/** Buffered random access to a file's bytes. Bytes past the end read as zero. Not thread-safe. */
public final class BufferedBytes {
    private final OpenFile file;
    private final byte[] buffer;
    private long first;
    private int count;

    public BufferedBytes(OpenFile file, int bufferBytes) {
        this.file = file;
        this.buffer = new byte[bufferBytes];
    }

    public long size() {
        return file.size();
    }

    public int at(long position) throws IOException {
        if (position < first || position >= first + count) {
            first = position;
            count = file.read(position, buffer, buffer.length);
        }
        return count == 0 ? 0 : buffer[(int) (position - first)] & 0xFF;
    }

    public long bigEndian(long position, int width) throws IOException {
        long value = 0;
        for (int i = 0; i < width; i++) {
            value = value << 8 | at(position + i);
        }
        return value;
    }

    public long littleEndian(long position, int width) throws IOException {
        return Long.reverseBytes(bigEndian(position, width)) >>> (64 - 8 * width);
    }

    /** Tells whether the bytes at a position equal {@code text} in Latin-1. */
    public boolean match(long position, String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (at(position + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the offset of the first occurrence of {@code text} between two positions, or −1. */
    public long find(String text, long from, long to) throws IOException {
        for (long position = from; position < Math.min(to, size()); position++) {
            if (match(position, text)) {
                return position;
            }
        }
        return -1;
    }

    public void copy(long position, byte[] into, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            into[offset + done] = (byte) at(position + done);
            int step = (int) Math.min(length - done, first + count - position - done);
            if (step > 0) {
                System.arraycopy(buffer, (int) (position + done - first), into, offset + done, step);
            }
            done += Math.max(1, step);
        }
    }
}
