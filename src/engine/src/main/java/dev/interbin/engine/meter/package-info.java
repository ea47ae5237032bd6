/**
 * Measures distortion, noise, sound levels and average spectra.
 *
 * <ul>
 *   <li>{@link Distortion} measures a recorded {@link Signal}, and {@link DistortionMeter} live sound. Both give a
 *       {@link Measurement}.
 *   <li>{@link SpectrumAverager} gives an {@link AverageSpectrum}, from which the level in any {@link FrequencyBand}
 *       can be read.
 *   <li>{@link SoundLevelMeter} gives {@link SoundLevels} under a frequency {@link Weighting}, and {@link Calibration}
 *       converts them to dB SPL or dBV.
 * </ul>
 *
 * <p>Internally, a distortion measurement has these steps:
 *
 * <ol>
 *   <li>{@code ToneSearch} picks the test tones in the spectrum of a {@code Periodogram}.
 *   <li>For a recording, {@code SteadyToneSegment} finds where they are at full level, {@code TransientTrimmer} trims
 *       that range, and {@code BlockLayout} divides it into blocks.
 *   <li>{@code BlockAnalyser} fits each block with {@code ToneFitter}, and examines it with
 *       {@code ResidualNoiseEstimator} and {@code ClippingDetector}.
 *   <li>{@code MeasurementAccumulator} averages the blocks and computes the figures.
 * </ol>
 */
package dev.interbin.engine.meter;
