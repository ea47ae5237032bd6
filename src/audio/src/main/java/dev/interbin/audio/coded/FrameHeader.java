package dev.interbin.audio.coded;

import org.jspecify.annotations.Nullable;

/**
 * The header of an MPEG audio frame (ISO/IEC 11172-3 and 13818-3) or of an AAC frame in ADTS (ISO/IEC 13818-7).
 *
 * @param kind the fields that all frames of one stream have in common
 * @param samples the samples per channel in the frame, before AAC's spectral band replication (SBR)
 * @param bytes the frame's length; in free format, where the header gives no length, only its padding
 * @param checked whether a checksum follows the header
 */
record FrameHeader(Kind kind, int samples, int bytes, boolean checked) {
    private static final int[] MPEG_RATES_HZ = {44_100, 48_000, 32_000};
    private static final int[] AAC_RATES_HZ = {
        96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350
    };

    /** In kbit/s: layers I, II and III of MPEG-1, then layer I and layers II and III at the lower sample rates. */
    private static final int[][] BIT_RATES = {
        {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
    };

    /**
     * A stream's format.
     *
     * @param layer 1 to 3, or 0 for AAC
     * @param rateHz the sample rate
     * @param channels the number of channels, or for AAC the channel configuration code
     * @param free whether the stream is free-format, with a bit rate outside the standard's table
     */
    record Kind(int layer, int rateHz, int channels, boolean free) {
        boolean isLowRate() {
            return rateHz < 32_000;
        }
    }

    /** Parses a header from eight bytes packed big-endian, or returns null if they are not a header. */
    static @Nullable FrameHeader parse(long bits) {
        if (field(bits, 0, 11) != 0x7FF) {
            return null;
        }
        return field(bits, 13, 2) == 0 ? adts(bits) : mpeg(bits);
    }

    private static int field(long bits, int first, int width) {
        return (int) (bits << first >>> (Long.SIZE - width));
    }

    private static @Nullable FrameHeader adts(long bits) {
        int rate = field(bits, 18, 4);
        int bytes = field(bits, 30, 13);
        if (field(bits, 11, 1) == 0 || rate >= AAC_RATES_HZ.length || bytes < 8) {
            return null;
        }
        Kind kind = new Kind(0, AAC_RATES_HZ[rate], field(bits, 23, 3), false);
        return new FrameHeader(kind, 1024 * (field(bits, 54, 2) + 1), bytes, field(bits, 15, 1) == 0);
    }

    private static @Nullable FrameHeader mpeg(long bits) {
        int version = field(bits, 11, 2);
        int layer = 4 - field(bits, 13, 2);
        int bitRate = field(bits, 16, 4);
        int rate = field(bits, 20, 2);
        if (version == 1 || bitRate == 15 || rate == 3) {
            return null;
        }
        int rateHz = MPEG_RATES_HZ[rate] >> (version == 0 ? 2 : 3 - version);
        Kind kind = new Kind(layer, rateHz, field(bits, 24, 2) == 3 ? 1 : 2, bitRate == 0);
        int samples = layer == 1 ? 384 : layer == 3 && kind.isLowRate() ? 576 : 1152;
        int slotBytes = layer == 1 ? 4 : 1;
        int kilobits = BIT_RATES[kind.isLowRate() ? Math.min(layer + 2, 4) : layer - 1][bitRate];
        int slots = samples * 125 * kilobits / (slotBytes * rateHz) + field(bits, 22, 1);
        return new FrameHeader(kind, samples, slots * slotBytes, field(bits, 15, 1) == 0);
    }

    /** Returns the length in bytes of a layer III frame's side information. */
    int sideBytes() {
        return kind.isLowRate() ? (kind.channels() == 1 ? 9 : 17) : (kind.channels() == 1 ? 17 : 32);
    }

    /** Returns the byte offset of a layer III frame's side information. */
    int sideStart() {
        return checked ? 6 : 4;
    }
}
