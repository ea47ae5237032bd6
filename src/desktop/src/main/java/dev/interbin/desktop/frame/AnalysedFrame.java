package dev.interbin.desktop.frame;

import dev.interbin.analysis.FrameSamples;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.plot.spectrum.FrameView;

/**
 * A frame with its analysis.
 *
 * @param view its spectra and peaks
 * @param input its samples and time
 * @param selection where it came from
 */
public record AnalysedFrame(FrameView view, FrameSamples input, UiSelection selection) {}
