package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;

/**
 * A further spectrum that is drawn under its name, such as a pinned one.
 *
 * @param name its name in the legend
 * @param trace its amplitudes
 */
public record NamedTrace(String name, Trace trace) {}
