package dev.interbin.audio.device;

/**
 * What to record.
 *
 * @param device an input's name or part of it, or empty for the system's default
 * @param rateHz the sample rate, or {@link #NATIVE_RATE}
 * @param channels {@link #STEREO}, {@link #ALL_CHANNELS}, or a greater number that is needed
 */
public record InputRequest(String device, int rateHz, int channels) {
    /** Requests the device's native rate if that is known, and otherwise 48 kHz. */
    public static final int NATIVE_RATE = 0;

    public static final int MIN_RATE_HZ = 1000;
    public static final int MAX_RATE_HZ = 768_000;

    /** Requests every channel that the device is known to have. */
    public static final int ALL_CHANNELS = 0;

    /** Two channels, or one if the device has no more. */
    public static final int STEREO = 2;
}
