/**
 * Colours a spectrogram and draws it with its axes and colour scale. Partial tracks can be drawn into the same pixels.
 */
package dev.interbin.plot.spectrogram;
