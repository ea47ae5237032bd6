package dev.interbin.audio.pcm;

import java.util.List;
import javax.sound.sampled.AudioFormat;

/**
 * Where and how a file stores uncompressed samples.
 *
 * @param format their encoding
 * @param spareTopBytes how many of each sample's highest bytes are padding
 * @param offset the position of the first, in bytes
 * @param declaredBytes how many bytes the header promises; negative if it does not say, or says too few
 * @param assumptions what had to be assumed where the header does not settle it, one sentence each
 */
public record PcmLayout(
        AudioFormat format, int spareTopBytes, long offset, long declaredBytes, List<String> assumptions) {}
