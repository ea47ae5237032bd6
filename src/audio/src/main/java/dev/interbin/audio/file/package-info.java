/**
 * Opens and writes audio files. {@link dev.interbin.audio.file.AudioFiles} recognises the format by content, and
 * chooses the PCM reader or FFmpeg. Pipes are first copied to a temporary file.
 */
package dev.interbin.audio.file;
