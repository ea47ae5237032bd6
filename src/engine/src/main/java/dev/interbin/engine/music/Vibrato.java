package dev.interbin.engine.music;

/**
 * A periodic modulation of pitch.
 *
 * @param rateHz its cycles in a second
 * @param depthCents how far it swings to each side of the centre
 */
public record Vibrato(double rateHz, double depthCents) {}
