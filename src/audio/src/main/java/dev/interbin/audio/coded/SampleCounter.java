package dev.interbin.audio.coded;

import dev.interbin.audio.Problem;
import dev.interbin.audio.container.OpenFile;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.jspecify.annotations.Nullable;

/**
 * Counts the samples in each packet. It decodes packets until the codec's {@link PacketLengthRule} has agreed with the
 * decoder several times in a row, and then uses only the rule.
 */
final class SampleCounter implements AutoCloseable {
    private static final int CONFIRMING_PACKETS = 3;

    final Decoder decoder;

    private final @Nullable PacketLengthRule rule;

    /** Samples per unit of the rule's count: for example, 2 for AAC with spectral band replication. */
    private double scale = 1;

    private int agreements;

    SampleCounter(OpenFile file, AVCodecParameters codec) throws Problem {
        this.decoder = new Decoder(file, codec);
        this.rule = PacketLengthRule.of(codec).orElse(null);
    }

    /** Returns the number of samples in the next packet, or {@link PacketLengthRule#JUNK}. */
    int count(Packet packet) {
        long units = rule == null ? 0 : rule.count(packet);
        int predicted = (int) (units * scale + 0.25);
        if (agreements >= CONFIRMING_PACKETS) {
            return units == PacketLengthRule.JUNK ? PacketLengthRule.JUNK : predicted;
        }
        int decoded = decoder.decode(packet, null);
        if (decoded == 0) {
            return decoder.failed() ? PacketLengthRule.JUNK : 0;
        }
        if (units > 0 && Math.abs(decoded - predicted) <= decoder.maxLagSamples()) {
            agreements++;
            return predicted;
        }
        agreements = 0;
        scale = units > 0 ? (double) decoded / units : 1;
        return decoded;
    }

    /** Corrects the last packet's count: the packet may be cut off, and the decoder may still hold samples. */
    int finish(Packet last, int count) {
        if (agreements >= CONFIRMING_PACKETS) {
            return decoder.decode(last, null) > 0 ? Math.max(0, count) : 0;
        }
        return Math.max(0, count) + (rule == null ? decoder.decode(null, null) : 0);
    }

    @Override
    public void close() {
        decoder.close();
        if (rule != null) {
            rule.close();
        }
    }
}
