/**
 * Charts of an accuracy study. They show the frequency, level and phase errors against the offset between bins, and the
 * RMS frequency error against SNR.
 */
package dev.interbin.plot.accuracy;
