/**
 * Generates sound from tone lists, spectral peaks and partial tracks. Each sound is a
 * {@link dev.interbin.audio.Recording} that is computed as it is read, so it can be played, analysed or saved like a
 * file.
 */
package dev.interbin.synthesis;
