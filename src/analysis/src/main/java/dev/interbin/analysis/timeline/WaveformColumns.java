package dev.interbin.analysis.timeline;

import java.util.List;
import java.util.Optional;

/**
 * A time range of a recording's waveform, reduced to pixel columns.
 *
 * @param fromSeconds where the first column begins
 * @param toSeconds where the last column ends
 * @param waveform each column's extremes; empty where they are not known yet
 * @param complete whether all columns are final
 */
public record WaveformColumns(
        double fromSeconds, double toSeconds, List<Optional<Extremes>> waveform, boolean complete) {}
