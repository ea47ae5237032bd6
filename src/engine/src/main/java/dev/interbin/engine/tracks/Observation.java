package dev.interbin.engine.tracks;

import dev.interbin.engine.Peak;
import java.util.List;

/**
 * The input of a {@link PartialTracker} for one frame: its peaks, its samples for a hop to each side of its centre, and
 * its spectral flux. An {@link Observer} makes it.
 */
public final class Observation {
    final double timeSeconds;
    final List<Peak> peaks;
    final double[] centreSamples;
    final SpectralFlux.Rise rise;

    Observation(double timeSeconds, List<Peak> peaks, double[] centreSamples, SpectralFlux.Rise rise) {
        this.rise = rise;
        this.timeSeconds = timeSeconds;
        this.peaks = peaks;
        this.centreSamples = centreSamples;
    }

    /** Returns an observation with no peaks, for a frame that could not be read. */
    public static Observation none(double timeSeconds) {
        return new Observation(timeSeconds, List.of(), new double[0], SpectralFlux.Rise.NONE);
    }
}
