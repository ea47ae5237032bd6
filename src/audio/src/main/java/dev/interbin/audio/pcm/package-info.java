/**
 * Reads uncompressed WAV, AIFF and AU files without FFmpeg. The header parsers locate the samples, and tolerate the
 * wrong sizes and contradictory fields that real recorders write.
 */
package dev.interbin.audio.pcm;
