/**
 * Plots of average spectra, as curves or as fractional-octave bars. They can mark the tones and distortion products of
 * a measurement, and show the difference between two spectra.
 */
package dev.interbin.plot.meter;
