/**
 * Recording and playback through javax.sound. Each device runs on its own thread, and is opened with a timeout, so that
 * a hung sound server cannot freeze the program. Tests replace the hardware by implementing
 * {@link dev.interbin.audio.device.SoundSystem}.
 */
package dev.interbin.audio.device;
