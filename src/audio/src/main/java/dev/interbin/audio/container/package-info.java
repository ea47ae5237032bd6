/**
 * Byte-level access to audio files, shared by the PCM and the FFmpeg readers. It skips tags, finds where each container
 * of a concatenated file begins and ends, and detects lost Ogg pages.
 */
package dev.interbin.audio.container;
