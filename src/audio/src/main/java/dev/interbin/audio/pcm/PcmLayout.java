package dev.interbin.audio.pcm;

import java.util.List;
import javax.sound.sampled.AudioFormat;

/**
 * Where and how a file stores uncompressed samples.
 *
 * @param format their encoding
 * @param spareTopBytes how many of each sample's highest bytes are padding
 * @param offset the byte offset of the first sample
 * @param declaredBytes the data size in the header; negative if it is missing or too small
 * @param assumptions notices about what was assumed where the header is ambiguous, one sentence each
 */
public record PcmLayout(
        AudioFormat format, int spareTopBytes, long offset, long declaredBytes, List<String> assumptions) {}
