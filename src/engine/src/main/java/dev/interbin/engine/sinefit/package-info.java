/**
 * Fits one or two test tones, their distortion products and DC to a block of samples, for the package {@code meter}.
 * Internal.
 *
 * <ol>
 *   <li>{@link SineFit} first fits a {@link DriftingTone} for each test tone.
 *   <li>It then adds the {@link DistortionProducts}: {@link HarmonicProducts} for one tone, or
 *       {@link IntermodulationProducts} for two. A {@link ProductOrder} identifies each product.
 *   <li>It updates the tones and the products in turn until they converge. The residual is the noise.
 * </ol>
 *
 * <p>Frequencies are in cycles per block.
 */
package dev.interbin.engine.sinefit;
