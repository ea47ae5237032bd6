package dev.interbin.audio.device;

/**
 * What an input does itself, before the system converts its sound to whatever a program asks for.
 *
 * @param rateHz its sample rate, or 0 if that cannot be known
 * @param channels how many channels it has, or 0 if that cannot be known
 */
public record Hardware(int rateHz, int channels) {
    public static final Hardware UNKNOWN = new Hardware(0, 0);
}
