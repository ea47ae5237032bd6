/**
 * The estimators behind the partials of a whole note. Internal.
 *
 * <p>{@link Onsets} finds the start. {@link ModalFit} fits damped {@link Mode}s to a strike: {@link ModeDetector} guesses
 * them, {@link BandFit} refines each cluster, and {@link ModeSplitter} resolves close pairs. {@link ResonanceFit} measures
 * resonances that noise drives.
 */
package dev.interbin.engine.modes;
