/**
 * Pitch curves, notes and tuner readings, for files and live input. It feeds one channel at a time to the engine's
 * pitch tracker and note finder.
 */
package dev.interbin.analysis.pitch;
