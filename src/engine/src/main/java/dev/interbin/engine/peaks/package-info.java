/**
 * Finds the peaks of one frame's spectrum, and estimates them by the methods that need no iteration. Internal.
 *
 * <ol>
 *   <li>{@link FrameSpectra} computes the spectra and noise floors. {@link DensePartialRemover} uncovers the noise
 *       under closely spaced harmonics.
 *   <li>{@link PeakGate} keeps the local maxima that exceed the threshold, the noise and the {@link LeakageEnvelope} of
 *       stronger peaks. {@link ParabolicPeakPicker} combines it with parabolic interpolation. The results are
 *       {@link PeakCandidate}s.
 *   <li>A {@link PeakEstimator} turns those into peaks: {@link BinEstimator}, {@link QifftEstimator} or
 *       {@link PmiEstimator}. The fourth is in the package {@code fit}.
 *   <li>On demand, {@link FrequencyErrorBound} estimates a peak's error from the {@link NoiseProfile}, the leakage and
 *       the bias in {@link MainLobeShape}.
 * </ol>
 */
package dev.interbin.engine.peaks;
