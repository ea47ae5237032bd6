package dev.interbin.engine.tracks;

import dev.interbin.engine.Peak;
import java.util.List;

/** What one frame tells a {@link PartialTracker}: its peaks, its samples for a hop to each side of its centre, and how much new sound begins there. */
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

    /** Returns one with no peaks, for a frame that could not be read. */
    public static Observation none(double timeSeconds) {
        return new Observation(timeSeconds, List.of(), new double[0], SpectralFlux.Rise.NONE);
    }
}
