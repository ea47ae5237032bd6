package dev.interbin.audio.pcm;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.container.OpenFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;

/** Parses a WAV file's format chunk, and resolves fields that are contradictory or ambiguous. */
final class WavFormat {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int ALAW = 6;
    private static final int ULAW = 7;
    private static final int EXTENSIBLE = 0xFFFE;

    /** The data is inspected at this many places, since a file may begin with silence. */
    private static final int RUNS = 64;

    /** The least common multiple of the sample widths from 1 to 8 bytes. */
    private static final int WIDTHS_LCM = 840;

    private final OpenFile file;
    private final boolean bigEndian;
    private final int tag;
    private final int channels;
    private final long rateHz;
    private final long byteRate;
    private final int blockBytes;
    private final int bits;

    WavFormat(OpenFile file, long position, ByteOrder order) throws IOException {
        ByteBuffer fields = file.peek(position, 28, order);
        this.file = file;
        bigEndian = order.equals(ByteOrder.BIG_ENDIAN);
        int code = Short.toUnsignedInt(fields.getShort(0));
        // Big-endian writers disagree on whether the format code is the GUID's first two bytes or its first four.
        tag = code == EXTENSIBLE
                ? Short.toUnsignedInt(fields.getShort(24)) | Short.toUnsignedInt(fields.getShort(26))
                : code;
        channels = Short.toUnsignedInt(fields.getShort(2));
        rateHz = Integer.toUnsignedLong(fields.getInt(4));
        byteRate = Integer.toUnsignedLong(fields.getInt(8));
        blockBytes = Short.toUnsignedInt(fields.getShort(12));
        bits = Short.toUnsignedInt(fields.getShort(14));
        file.checkLimits((double) rateHz, channels);
    }

    /** Returns the layout of the samples at a position, or nothing if they are compressed. */
    Optional<PcmLayout> layout(long dataAt, long declaredBytes) throws IOException {
        if (tag != PCM && tag != FLOAT && tag != ALAW && tag != ULAW) {
            if (bigEndian) {
                throw file.problem("compressed big-endian WAV is not supported; convert it to PCM");
            }
            return Optional.empty();
        }
        if (!(tag == PCM ? bits >= 1 && bits <= 64 : tag == FLOAT ? bits == 32 || bits == 64 : bits == 8)) {
            throw file.problem(tr("the WAV header is damaged: its encoding has no samples of {0} bits", bits));
        }
        int needed = (bits + 7) / 8;
        SampleWidth width = new SampleWidth(needed, 0, true);
        if (tag == PCM && blockBytes != needed * channels) {
            List<Integer> votes =
                    List.of(needed, exactQuotient(blockBytes, channels), exactQuotient(byteRate, rateHz * channels));
            width = SampleWidth.decide(bits, votes, channels, bigEndian, runs(dataAt, declaredBytes));
        }
        return Optional.of(
                new PcmLayout(format(width.bytes()), width.spareTopBytes(), dataAt, declaredBytes, assumed(width)));
    }

    private static int exactQuotient(long dividend, long divisor) {
        return dividend % divisor == 0 ? (int) (dividend / divisor) : 0;
    }

    private List<byte[]> runs(long dataAt, long declaredBytes) throws IOException {
        long present = file.size() - dataAt;
        long size = declaredBytes < 0 ? present : Math.min(present, declaredBytes);
        int runBytes = WIDTHS_LCM * channels;
        List<byte[]> runs = new ArrayList<>();
        for (long at = 0; at < size; at += Math.max(1, size / runBytes / RUNS) * runBytes) {
            byte[] run = new byte[(int) Math.min(runBytes, size - at)];
            runs.add(Arrays.copyOf(run, file.read(dataAt + at, run, run.length)));
        }
        return runs;
    }

    private AudioFormat format(int width) {
        AudioFormat.Encoding encoding =
                switch (tag) {
                    case FLOAT -> AudioFormat.Encoding.PCM_FLOAT;
                    case ALAW -> AudioFormat.Encoding.ALAW;
                    case ULAW -> AudioFormat.Encoding.ULAW;
                    default -> width == 1 ? AudioFormat.Encoding.PCM_UNSIGNED : AudioFormat.Encoding.PCM_SIGNED;
                };
        return new AudioFormat(encoding, (float) rateHz, bits, channels, width * channels, (float) rateHz, bigEndian);
    }

    private List<String> assumed(SampleWidth width) {
        List<String> assumed = new ArrayList<>();
        if (width.bytes() * channels != blockBytes) {
            assumed.add(tr(
                    "the header's block align of {0} contradicts its other fields; assuming {1} bytes for {2} channel(s) of {3} bits",
                    blockBytes, width.bytes() * channels, channels, bits));
        }
        if (width.bytes() > (bits + 7) / 8) {
            assumed.add(tr(
                    "the header does not say where its {0} bits lie in {1}; assuming the {2} end{3}",
                    bits,
                    8 * width.bytes(),
                    width.spareTopBytes() > 0 ? tr("low") : tr("high"),
                    width.certain() ? tr(", as the samples show") : tr(", but the sound is too quiet to be sure")));
        }
        return assumed;
    }
}
