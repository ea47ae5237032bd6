package dev.interbin.audio.pcm;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.container.FilePart;
import dev.interbin.audio.container.OpenFile;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/**
 * Locates the samples in a RIFF, RIFX, RF64 or Wave64 file. The JDK reads only RIFF, and trusts size fields that
 * recorders and pipes often leave wrong.
 */
public final class WavHeader {
    private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;
    private static final int MAX_CHUNKS = 10_000;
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
    public static Optional<WavHeader> at(OpenFile file, long start) throws IOException {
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
        for (int i = 0; i < MAX_CHUNKS && at + chunkHeader <= file.size() && (formatAt < 0 || dataAt < 0); i++) {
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
                    tr("the WAV header is damaged or cut off: it has no {0} chunk", formatAt < 0 ? "format" : "data"));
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

    /**
     * Tells whether the declared data size is wrong: left unset by a pipe or a crashed recorder, or wrapped at 4 GB.
     */
    public boolean understatesLength() throws IOException {
        if (dataBytes < 0 || dataBytes > file.size() - dataAt) {
            return dataBytes < 0 || FilePart.isPlaceholder(dataBytes);
        }
        long after = next(dataAt, dataBytes);
        boolean tag = List.of("ID3", "TAG", "APE").contains(file.text(after, 3));
        return file.size() - after > (dataBytes == 0 ? 0 : STRAY_BYTES) && !tag && !isChunk(after);
    }

    /** Returns where the samples are, or nothing if they are compressed. */
    public Optional<PcmLayout> layout() throws IOException {
        return new WavFormat(file, formatAt, order).layout(dataAt, understatesLength() ? -1 : dataBytes);
    }
}
