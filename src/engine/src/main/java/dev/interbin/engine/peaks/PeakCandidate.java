package dev.interbin.engine.peaks;

import dev.interbin.engine.Evidence;

/**
 * A local maximum that the {@link PeakGate} has yet to accept, or that a method has yet to turn into a peak.
 *
 * @param index the maximum's index in the spectrum that was searched
 * @param bin the tone's estimated frequency, in unpadded bins
 * @param amplitude the tone's estimated amplitude
 * @param evidence how the estimate was made
 */
public record PeakCandidate(int index, double bin, double amplitude, Evidence evidence) {}
