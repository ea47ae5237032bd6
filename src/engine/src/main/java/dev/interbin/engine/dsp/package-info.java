/**
 * The signal processing that the estimators share. It is internal, and depends on nothing else in the engine but the
 * {@code Window} enum.
 *
 * <ul>
 *   <li>Transforms: {@link Ffts} chooses an {@link Fft} ({@link FourStepFft} or {@link LibraryFft}).
 *       {@link WindowedFft} adds a window and zero padding, and {@link SincInterpolation} reads a spectrum between its
 *       bins.
 *   <li>Windows and filters: {@link Windows} and {@link DecimatorCascade}.
 *   <li>Peak picking: {@link LocalMaxima} finds the peaks, and {@link ParabolicInterpolation} places them between the
 *       bins. {@link ParabolaVertex} is its formula for any three values. Each estimator then applies its own test against a noise floor.
 *   <li>Noise floors: {@link PercentileNoiseFloor} for spectra full of harmonics, {@link MedianNoiseFloor} for
 *       residuals and test tones, and {@link LogMeanNoiseFloor} where the floor of every bin is needed quickly.
 *   <li>Least squares and arithmetic: {@link Cholesky}, {@link Polynomials}, {@link Phasor} and {@link Vectors}.
 * </ul>
 *
 * <p>Complex arrays are interleaved: element k is the pair (real, imaginary) at indices 2k and 2k + 1.
 */
package dev.interbin.engine.dsp;
