package dev.interbin.engine.modes;

/**
 * A resonance that noise drives. All frequencies are in bins of the spectrum that it was found in.
 *
 * @param bin its centre
 * @param binSd the standard deviation of that
 * @param halfWidth half its −3 dB bandwidth; 0 for a steady tone, which is too narrow to resolve
 * @param halfWidthSd the standard deviation of that
 * @param power its mean square
 */
public record Resonance(double bin, double binSd, double halfWidth, double halfWidthSd, double power) {}
