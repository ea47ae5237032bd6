package dev.interbin.audio;

import static dev.interbin.language.Text.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Turns interleaved PCM, float, A-law or µ-law bytes into samples. */
public final class PcmDecoder {
    /** A float sample of this magnitude is corrupt data, and its square would overflow in later stages. */
    private static final double MAX_MAGNITUDE = 1e30;

    private final AudioFormat format;
    private final int width;
    private final int spareBits;
    private final double[] companded;

    public PcmDecoder(AudioFormat format) {
        this(format, 0);
    }

    /** Creates a decoder for integer samples whose top {@code spareTopBytes} bytes are padding. */
    public PcmDecoder(AudioFormat format, int spareTopBytes) {
        this.format = format;
        this.spareBits = 8 * spareTopBytes;
        this.width = format.getFrameSize() / format.getChannels();
        boolean law = is(AudioFormat.Encoding.ALAW) || is(AudioFormat.Encoding.ULAW);
        this.companded = law ? compandingTable(format.getEncoding()) : new double[0];
    }

    private boolean is(AudioFormat.Encoding encoding) {
        return format.getEncoding().equals(encoding);
    }

    /** Builds the A-law or µ-law lookup table by having javax.sound decode all 256 codes. */
    private static double[] compandingTable(AudioFormat.Encoding law) {
        byte[] codes = new byte[256];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) i;
        }
        AudioFormat linear = new AudioFormat(8000, 16, 1, true, false);
        AudioInputStream coded = new AudioInputStream(
                new ByteArrayInputStream(codes), new AudioFormat(law, 8000, 8, 1, 1, 8000, false), codes.length);
        try (AudioInputStream decoded = AudioSystem.getAudioInputStream(linear, coded)) {
            double[][] values = new double[1][codes.length];
            new PcmDecoder(linear).decode(decoded.readAllBytes(), codes.length, values, 0);
            return values[0];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a floating-point sample unchanged, or NaN if it is not finite or is implausibly large. */
    public static double soundOrNaN(double value) {
        return Math.abs(value) < MAX_MAGNITUDE ? value : Double.NaN;
    }

    /** Returns a short name for the encoding, such as "24 bit" or "A-law". */
    public String describe() {
        if (companded.length > 0) {
            return is(AudioFormat.Encoding.ALAW) ? "A-law" : "µ-law";
        }
        return tr(is(AudioFormat.Encoding.PCM_FLOAT) ? "{0} bit float" : "{0} bit", format.getSampleSizeInBits());
    }

    /** Decodes {@code count} sample frames to {@code into[channel][offset..]}. */
    public void decode(byte[] bytes, int count, double[][] into, int offset) {
        int stride = format.getFrameSize();
        for (int channel = 0; channel < format.getChannels(); channel++) {
            double[] out = into[channel];
            int first = channel * width;
            if (companded.length > 0) {
                for (int n = 0; n < count; n++) {
                    out[offset + n] = companded[bytes[first + n * stride] & 0xFF];
                }
            } else if (is(AudioFormat.Encoding.PCM_FLOAT)) {
                decodeFloats(bytes, first, count, out, offset);
            } else if (width == 2 && spareBits == 0 && !format.isBigEndian() && is(AudioFormat.Encoding.PCM_SIGNED)) {
                decodeShorts(bytes, first, stride, count, out, offset);
            } else {
                decodeIntegers(bytes, first, count, out, offset);
            }
        }
    }

    private static void decodeShorts(byte[] bytes, int first, int stride, int count, double[] out, int offset) {
        for (int n = 0, at = first; n < count; n++, at += stride) {
            out[offset + n] = (bytes[at + 1] << 8 | (bytes[at] & 0xFF)) * 0x1p-15;
        }
    }

    private void decodeFloats(byte[] bytes, int first, int count, double[] out, int offset) {
        ByteBuffer buffer =
                ByteBuffer.wrap(bytes).order(format.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int n = 0, at = first; n < count; n++, at += format.getFrameSize()) {
            double value = width == 4 ? buffer.getFloat(at) : buffer.getDouble(at);
            out[offset + n] = soundOrNaN(value);
        }
    }

    /** Left-justifies each sample in a long, so that one scale factor serves every word length. */
    private void decodeIntegers(byte[] bytes, int first, int count, double[] out, int offset) {
        long sign = is(AudioFormat.Encoding.PCM_UNSIGNED) ? Long.MIN_VALUE : 0;
        int step = format.isBigEndian() ? -1 : 1;
        int lowest = format.isBigEndian() ? first + width - 1 : first;
        for (int n = 0, at = lowest; n < count; n++, at += format.getFrameSize()) {
            long value = 0;
            for (int i = 0; i < width; i++) {
                value = value >>> 8 | (long) bytes[at + i * step] << 56;
            }
            out[offset + n] = (value << spareBits ^ sign) * 0x1p-63;
        }
    }
}
