package dev.interbin.engine.peaks;

/**
 * A frame's unpadded Hann spectrum. Phases are referred to the frame's midpoint, so they are constant across a steady
 * tone's main lobe.
 */
public interface HannBins {
    /** Writes the bins [from, to) as (real, imaginary) pairs. */
    void copy(int from, int to, double[] pairs);
}
