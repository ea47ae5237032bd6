/**
 * The tables of per-frame spectra. One analysis lists the raw FFT bins, and the other the interpolated peaks.
 */
package dev.interbin.analysis.spectrum;
