/**
 * Distortion, noise, sound levels and average spectra, for files and live input. It also holds what the Meter view
 * shows: fractional-octave bands, differences between spectra, and warnings about a measurement.
 */
package dev.interbin.analysis.meter;
