package dev.interbin.audio.device;

/**
 * The word length that a test signal is dithered to.
 *
 * @param bits the word length
 * @param basis where that number comes from
 */
public record OutputDepth(int bits, Basis basis) {
    /** Where a word length comes from. */
    public enum Basis {
        /** The system reported it, or the user chose it. */
        KNOWN,
        /** Java could open the output at no more bits, as on Windows. */
        LIMITED_BY_JAVA,
        /** Nothing is known of the device, which may have fewer bits. */
        ASSUMED
    }
}
