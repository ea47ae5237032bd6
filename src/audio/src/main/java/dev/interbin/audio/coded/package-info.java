/**
 * Compressed sound, decoded by FFmpeg.
 *
 * <p>A recording has one {@link dev.interbin.audio.coded.SegmentIndex}: the samples of its packets, counted in order from
 * the top. A {@link dev.interbin.audio.coded.PacketScanner} does that counting, mostly without decoding, and leaves a
 * landmark every tenth of a second. A {@link dev.interbin.audio.coded.SeekingDecoder} finds a landmark's packet again and
 * decodes from there. Timestamps help it to look, and give the size of a damaged place; they never place a sample.
 */
package dev.interbin.audio.coded;
