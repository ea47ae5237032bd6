package dev.interbin.audio.coded;

import dev.interbin.audio.Problem;
import dev.interbin.audio.container.OpenFile;

/**
 * Repacks free-format MP3 frames, which FFmpeg's MP3 decoder refuses, as the self-contained units of RFC 5219, for
 * which it has another. A unit holds its own share of the data that earlier frames carry ahead of it.
 */
final class FreeFormat {
    /** FFmpeg reads no more of a unit than this. */
    private static final int LONGEST_UNIT = 1792;

    private static final int RESERVOIR_BYTES = 511;

    /** The last bytes of the earlier frames' data, and then this frame's. */
    private final byte[] data = new byte[RESERVOIR_BYTES + LONGEST_UNIT];

    FreeFormat(OpenFile file, FrameHeader header, int unpaddedBytes) throws Problem {
        if (header.kind().layer() != 3 || unpaddedBytes >= LONGEST_UNIT) {
            throw file.problem("this is free-format MPEG audio of a layer or bit rate that cannot be decoded here;"
                    + " convert it to WAV with 'lame --decode' or 'mpg123 -w'");
        }
    }

    /** Turns a frame into a unit in place, and returns that one's length. */
    int repack(FrameHeader header, byte[] frame, int length) {
        int side = header.sideStart();
        int dataStart = side + header.sideBytes();
        int nineBits = (frame[side] & 0xFF) << 1 | (frame[side + 1] & 0xFF) >> 7;
        int borrowed = header.kind().isLowRate() ? nineBits >> 1 : nineBits;
        int own = length - dataStart;
        System.arraycopy(frame, dataStart, data, RESERVOIR_BYTES, own);
        System.arraycopy(data, RESERVOIR_BYTES - borrowed, frame, dataStart, borrowed + own);
        System.arraycopy(data, own, data, 0, RESERVOIR_BYTES);
        return length + borrowed;
    }
}
