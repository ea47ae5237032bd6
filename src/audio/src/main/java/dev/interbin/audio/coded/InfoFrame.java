package dev.interbin.audio.coded;

import dev.interbin.audio.container.BufferedBytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The silent first frame in which an MP3 encoder describes its file: a Xing, Info or VBRI frame.
 *
 * @param frames how many frames follow it, or 0 if it does not say
 * @param delay how many decoded samples come before the sound
 * @param padding how many decoded samples come after the sound
 */
record InfoFrame(long frames, int delay, int padding) {
    static final InfoFrame NONE = new InfoFrame(0, 0, 0);

    /** The decoder's filter bank adds this many samples to the delay that the LAME tag states. */
    private static final int DECODER_DELAY = 529;

    /** The lengths of the fields that Xing's flags announce: frames, bytes, a table for seeking, and quality. */
    private static final int[] FIELD_BYTES = {4, 4, 100, 4};

    static @Nullable InfoFrame at(BufferedBytes bytes, long frame, FrameHeader header) throws IOException {
        if (header.kind().layer() != 3) {
            return null;
        }
        long at = frame + 4 + header.sideBytes();
        if (!bytes.match(at, "Xing") && !bytes.match(at, "Info")) {
            return bytes.match(frame + 36, "VBRI") ? new InfoFrame(bytes.bigEndian(frame + 50, 4), 0, 0) : null;
        }
        int flags = bytes.at(at + 7);
        long frames = (flags & 1) == 0 ? 0 : bytes.bigEndian(at + 8, 4);
        at += 8;
        for (int i = 0; i < FIELD_BYTES.length; i++) {
            at += (flags >> i & 1) == 0 ? 0 : FIELD_BYTES[i];
        }
        if (!bytes.match(at, "LAME") && !bytes.match(at, "Lav")) {
            return new InfoFrame(frames, 0, 0);
        }
        int both = (int) bytes.bigEndian(at + 21, 3);
        return new InfoFrame(frames, (both >> 12) + DECODER_DELAY, Math.max(0, (both & 0xFFF) - DECODER_DELAY));
    }

    /** Returns how many samples at the end of a frame are padding. Frames are counted from 0. */
    long paddingOf(long frame, int frameSamples) {
        return frame >= frames ? 0 : Math.max(0, padding - (frames - 1 - frame) * frameSamples);
    }
}
