package dev.interbin.analysis.timeline;

import java.util.List;
import java.util.Optional;

/**
 * A stretch of a recording's waveform, reduced to columns.
 *
 * @param fromSeconds where the first begins
 * @param toSeconds where the last ends
 * @param waveform each column's extremes; missing where they are not known yet
 * @param complete whether there is nothing more to wait for
 */
public record WaveformColumns(
        double fromSeconds, double toSeconds, List<Optional<Extremes>> waveform, boolean complete) {}
