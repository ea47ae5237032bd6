package dev.interbin.audio.file;

import javax.sound.sampled.AudioFormat;

/**
 * Where and how a file stores uncompressed samples.
 *
 * @param format their encoding
 * @param offset the position of the first, in bytes
 * @param declaredBytes how many bytes the header promises; negative if it does not say, or says too few
 */
record PcmLayout(AudioFormat format, long offset, long declaredBytes) {}
