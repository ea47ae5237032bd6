package dev.interbin.audio.coded;

import dev.interbin.audio.Problem;
import dev.interbin.audio.container.OpenFile;

/**
 * Repacks free-format MP3 frames, which FFmpeg's MP3 decoder rejects, as the application data units (ADUs) of RFC 5219,
 * for which FFmpeg has a separate decoder. An ADU is self-contained: it includes the frame's data from the bit
 * reservoir in earlier frames.
 */
final class FreeFormat {
    /** FFmpeg reads at most this many bytes of an ADU. */
    private static final int MAX_ADU_BYTES = 1792;

    private static final int RESERVOIR_BYTES = 511;

    /** The bit reservoir, followed by the current frame's main data. */
    private final byte[] data = new byte[RESERVOIR_BYTES + MAX_ADU_BYTES];

    FreeFormat(OpenFile file, FrameHeader header, int unpaddedBytes) throws Problem {
        if (header.kind().layer() != 3 || unpaddedBytes >= MAX_ADU_BYTES) {
            throw file.problem("this is free-format MPEG audio of a layer or bit rate that cannot be decoded here;"
                    + " convert it to WAV with 'lame --decode' or 'mpg123 -w'");
        }
    }

    /** Converts a frame to an ADU in place, and returns the ADU's length in bytes. */
    int repack(FrameHeader header, byte[] frame, int length) {
        int side = header.sideStart();
        int dataStart = side + header.sideBytes();
        int nineBits = (frame[side] & 0xFF) << 1 | (frame[side + 1] & 0xFF) >> 7;
        int mainDataBegin = header.kind().isLowRate() ? nineBits >> 1 : nineBits;
        int own = length - dataStart;
        System.arraycopy(frame, dataStart, data, RESERVOIR_BYTES, own);
        System.arraycopy(data, RESERVOIR_BYTES - mainDataBegin, frame, dataStart, mainDataBegin + own);
        System.arraycopy(data, own, data, 0, RESERVOIR_BYTES);
        return length + mainDataBegin;
    }
}
