/**
 * The magnitude and phase plots of one frame. {@link dev.interbin.plot.spectrum.SpectrumFigure} draws a
 * {@link dev.interbin.plot.spectrum.FrameView} in layers: bins, peaks, labels, phases and notes.
 */
package dev.interbin.plot.spectrum;
