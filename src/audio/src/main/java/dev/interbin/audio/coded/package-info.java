/**
 * Compressed audio, decoded by FFmpeg, with sample-exact seeking.
 *
 * <p>A recording has one {@link dev.interbin.audio.coded.SegmentIndex}, which maps sample positions to packets. A
 * {@link dev.interbin.audio.coded.PacketScanner} builds it by counting each packet's samples from the start of the
 * file, mostly without decoding, and starts a new segment about every tenth of a second. A
 * {@link dev.interbin.audio.coded.SeekingDecoder} seeks to a segment's first packet and decodes from there. Timestamps
 * guide the seek and measure gaps, but never determine a sample's position.
 */
package dev.interbin.audio.coded;
