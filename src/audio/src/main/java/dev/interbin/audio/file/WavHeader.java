package dev.interbin.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;

/**
 * Finds the samples in a RIFF, RIFX, RF64 or Wave64 file. The JDK reads only the first, and trusts sizes that
 * recorders and pipes leave wrong.
 */
final class WavHeader {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int ALAW = 6;
    private static final int ULAW = 7;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;
    private static final int MOST_CHUNKS = 10_000;
    /** Fewer stray bytes than this after the samples are padding, not sound. */
    private static final int STRAY_BYTES = 512;

    private final OpenFile file;
    private final ByteOrder order;
    private final boolean wave64;
    private final int chunkHeader;
    private long formatAt = -1;
    private long dataAt = -1;
    private long dataBytes;

    private WavHeader(OpenFile file, String magic) {
        this.file = file;
        this.order = magic.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        this.wave64 = magic.equals("riff");
        this.chunkHeader = wave64 ? 24 : 8;
    }

    /** Returns the header that begins at a position, if there is one. */
    static Optional<WavHeader> at(OpenFile file, long start) throws IOException {
        String magic = file.text(start, 4);
        boolean wav = magic.equals("riff")
                ? file.text(start + 24, 4).equals("wave")
                : List.of("RIFF", "RIFX", "RF64", "BW64").contains(magic)
                        && file.text(start + 8, 4).equals("WAVE");
        if (!wav) {
            return Optional.empty();
        }
        WavHeader header = new WavHeader(file, magic);
        header.findChunks(start + (header.wave64 ? 40 : 12));
        return Optional.of(header);
    }

    private void findChunks(long first) throws IOException {
        long longDataBytes = -1;
        long at = first;
        for (int i = 0; i < MOST_CHUNKS && at + chunkHeader <= file.size() && (formatAt < 0 || dataAt < 0); i++) {
            String id = file.text(at, 4);
            long size = sizeAt(at);
            if (id.equals("ds64")) {
                longDataBytes = file.peek(at + 16, 8, order).getLong();
            } else if (id.equals("fmt ")) {
                formatAt = at + chunkHeader;
            } else if (id.equals("data")) {
                dataAt = at + chunkHeader;
                size = size == UNKNOWN_SIZE && !wave64 ? longDataBytes : size;
                dataBytes = size;
            }
            if (size < 0 || size > file.size()) {
                break;
            }
            at = next(at + chunkHeader, size);
        }
        if (formatAt < 0 || dataAt < 0) {
            throw file.problem(
                    "the WAV header is damaged or cut off: it has no " + (formatAt < 0 ? "format" : "data") + " chunk");
        }
    }

    private long sizeAt(long chunk) throws IOException {
        return wave64
                ? file.peek(chunk + 16, 8, order).getLong() - chunkHeader
                : Integer.toUnsignedLong(file.peek(chunk + 4, 4, order).getInt());
    }

    /** Some writers leave out the pad byte after a chunk of odd size. */
    private long next(long body, long size) throws IOException {
        long padded = body + (wave64 ? (size + 7) & ~7L : (size + 1) & ~1L);
        return !isChunk(padded) && isChunk(body + size) ? body + size : padded;
    }

    private boolean isChunk(long at) throws IOException {
        String id = file.text(at, 4);
        long size = sizeAt(at);
        return id.chars().allMatch(c -> c >= ' ' && c <= '~')
                && (id.equals("data") || id.equals("LIST") || (size >= 0 && size <= file.size() - at));
    }

    /** Tells whether the samples go on past the declared size: the recorder died, or the size wrapped at 4 GB. */
    boolean understatesLength() throws IOException {
        if (dataBytes < 0 || dataBytes > file.size() - dataAt) {
            return dataBytes < 0;
        }
        long after = next(dataAt, dataBytes);
        boolean tag = List.of("ID3", "TAG", "APE").contains(file.text(after, 3));
        return file.size() - after > (dataBytes == 0 ? 0 : STRAY_BYTES) && !tag && !isChunk(after);
    }

    /** Returns where the samples are, or nothing if they are compressed. */
    Optional<PcmLayout> layout() throws IOException {
        ByteBuffer fields = file.peek(formatAt, 28, order);
        int tag = Short.toUnsignedInt(fields.getShort(0));
        int channels = Short.toUnsignedInt(fields.getShort(2));
        long rate = Integer.toUnsignedLong(fields.getInt(4));
        int frameBytes = Short.toUnsignedInt(fields.getShort(12));
        int bits = Short.toUnsignedInt(fields.getShort(14));
        if (tag == EXTENSIBLE) {
            // Big-endian writers disagree on whether the code is the identifier's first two bytes or its first four.
            tag = Short.toUnsignedInt(fields.getShort(24)) | Short.toUnsignedInt(fields.getShort(26));
        }
        AudioFiles.checkLimits(file, (double) rate, channels);
        if (tag != PCM && tag != FLOAT && tag != ALAW && tag != ULAW) {
            if (order.equals(ByteOrder.BIG_ENDIAN)) {
                throw file.problem("compressed big-endian WAV is not supported; convert it to PCM");
            }
            return Optional.empty();
        }
        int width = frameBytes / channels;
        boolean possible =
                tag == PCM ? width <= 8 : tag == FLOAT ? bits == 8 * width && (width == 4 || width == 8) : width == 1;
        if (!possible || bits == 0 || bits > 8 * width || width * channels != frameBytes) {
            throw file.problem("the WAV header is damaged: " + channels + " channels of " + bits
                    + " bits do not make blocks of " + frameBytes + " bytes");
        }
        AudioFormat.Encoding encoding =
                switch (tag) {
                    case FLOAT -> AudioFormat.Encoding.PCM_FLOAT;
                    case ALAW -> AudioFormat.Encoding.ALAW;
                    case ULAW -> AudioFormat.Encoding.ULAW;
                    default -> width == 1 ? AudioFormat.Encoding.PCM_UNSIGNED : AudioFormat.Encoding.PCM_SIGNED;
                };
        AudioFormat format = new AudioFormat(
                encoding, (float) rate, bits, channels, frameBytes, (float) rate, order.equals(ByteOrder.BIG_ENDIAN));
        return Optional.of(new PcmLayout(format, dataAt, understatesLength() ? -1 : dataBytes));
    }
}
