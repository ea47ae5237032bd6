/**
 * The timeline: a waveform above a spectrogram, on one time axis. Marks highlight time ranges on it.
 */
package dev.interbin.plot.time;
