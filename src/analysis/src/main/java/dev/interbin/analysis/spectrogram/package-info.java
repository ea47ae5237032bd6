/**
 * Computes plain and reassigned spectrograms at the resolution of the screen. A quick preview is refined in
 * time-limited steps, and columns are cached for scrolling and zooming.
 */
package dev.interbin.analysis.spectrogram;
