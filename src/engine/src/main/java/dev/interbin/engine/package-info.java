/**
 * Analyses frames of samples into spectra and sinusoidal peaks. Start at {@link Analyser}.
 *
 * <ol>
 *   <li>{@link AnalysisSettings} chooses the frame length, {@link Window}, padding and {@link Method}s.
 *       {@link FrameLengths} suggests a frame length for a sound, and {@link QifftBias} a padding.
 *   <li>{@link Analyser} returns an {@link Analysis} of each frame, with its {@link Spectrum}s and {@link Peak}s. A
 *       peak's {@link Evidence} says what it was estimated from.
 *   <li>{@link Partial} matches the peaks that different methods found for the same sinusoid.
 * </ol>
 *
 * <p>Everything that takes a stream of samples is a {@link SampleSink}; {@link FrameSplitter} cuts one into frames. {@link Spectrograph} computes spectrograms, and {@link Units} converts levels, phases and cents. Full scale is ±1,
 * and a full-scale sine has 0 dBFS.
 */
package dev.interbin.engine;
