package dev.interbin.engine.peaks;

/** A frame's unpadded Hann spectrum, with phases referred to its midpoint, where a steady tone's main lobe has one. */
public interface HannBins {
    /** Writes the bins from one up to, but not including, another, as pairs. */
    void copy(int from, int to, double[] pairs);
}
