/**
 * Partial tracking over a recording. Frames are analysed on several threads, and passed in order to one of the engine's
 * trackers per channel.
 */
package dev.interbin.analysis.tracks;
