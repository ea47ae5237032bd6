package dev.interbin.runs.timeline;

import java.util.List;
import java.util.Optional;

/**
 * A stretch of a recording, reduced to columns.
 *
 * @param fromSeconds where the first begins
 * @param toSeconds where the last ends
 * @param waveform each column's extremes; missing where they are not known yet
 * @param spectra each column's frame; none if no rows were asked for
 * @param complete whether there is nothing more to wait for
 */
public record Columns(
        double fromSeconds,
        double toSeconds,
        List<Optional<Extremes>> waveform,
        List<Optional<SpectrogramColumn>> spectra,
        boolean complete) {}
