/**
 * Compares a sound with a reference. Both come as a {@link SoundPair}.
 *
 * <ul>
 *   <li>{@link Aligner} finds the {@link Alignment} of a copy: delay, speed, gain and polarity, and the residual.
 *       {@link DifferenceSpectrogram} shows where the two then differ.
 *   <li>{@link ResponseAnalyser} gives the {@link FrequencyResponse} and the impulse response of whatever turned the
 *       reference into the sound. {@link LogSweep} is a test signal for it.
 *   <li>{@link Reverberation} gives a room's decay times and clarity from an impulse response, and {@link RoomModes} the bass
 *       in which its modes can be listed.
 * </ul>
 */
package dev.interbin.engine.compare;
