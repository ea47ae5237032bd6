/**
 * Fits all partials of a frame by nonlinear least squares. Internal. {@link FitEstimator} is the entry point, and
 * {@link JointFit} runs these steps:
 *
 * <ol>
 *   <li>Each peak of the Hann spectrum, called a seed, starts a {@link PartialGroup} of one {@link PolynomialSinusoid}.
 *       All groups are subtracted from the {@link ResidualSpectrum}.
 *   <li>Each group in turn is added back into a narrow {@link Subband} and fitted there as a {@link SubbandModel}.
 *       {@link GaussNewton} solves the {@link NormalEquations}, and chooses the {@link PolynomialOrders}.
 *   <li>For each {@link PeakCluster}, {@link ModelSelection} tries one modulated sinusoid, started by
 *       {@link PhaseDifferenceInitialiser}, and a multi-tone model of several steady or decaying ones, started by
 *       {@link PronyInitialiser}.
 *   <li>{@link HarmonicSearch} and a search of the residual add partials that were masked. The fitting and the
 *       selection then repeat.
 *   <li>{@link FitPeakBuilder} turns the groups into peaks, with standard deviations from {@link FrequencyUncertainty}.
 * </ol>
 *
 * <p>Frequencies are in unpadded bins, and the time τ runs from −1 to 1 over the frame.
 */
package dev.interbin.engine.fit;
