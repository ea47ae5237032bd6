/**
 * Reduces a waveform to its minimum and maximum per pixel column, for the timeline. Wide views come from a fixed-size
 * overview of the recording, and close views from the samples.
 */
package dev.interbin.analysis.timeline;
