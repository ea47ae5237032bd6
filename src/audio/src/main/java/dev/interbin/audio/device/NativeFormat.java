package dev.interbin.audio.device;

/**
 * An input device's native format, before the system converts it to what a program requests.
 *
 * @param rateHz its sample rate, or 0 if that cannot be known
 * @param channels how many channels it has, or 0 if that cannot be known
 */
public record NativeFormat(int rateHz, int channels) {
    public static final NativeFormat UNKNOWN = new NativeFormat(0, 0);
}
