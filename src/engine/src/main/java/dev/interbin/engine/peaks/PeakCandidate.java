package dev.interbin.engine.peaks;

import dev.interbin.engine.Evidence;

/**
 * A local maximum on its way through the {@link Gate}.
 *
 * @param index the maximum's place in the spectrum that was searched
 * @param bin the tone's estimated frequency, in unpadded bins
 * @param amplitude the tone's estimated amplitude
 * @param evidence how the estimate was made
 */
public record PeakCandidate(int index, double bin, double amplitude, Evidence evidence) {}
