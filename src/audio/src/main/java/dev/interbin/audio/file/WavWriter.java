package dev.interbin.audio.file;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleConsumer;

/** Writes a recording as 32-bit float WAV, which holds 24-bit sound exactly and never clips. Beyond 4 GB it writes RF64 (EBU Tech 3306). */
public final class WavWriter {
    private static final int HEADER_BYTES = 58;
    private static final int DS64_CHUNK_BYTES = 36;
    private static final int CHUNK_SAMPLES = 8192;

    private WavWriter() {}

    /** Returns the most samples per channel that fit in a plain WAV file, without RF64. */
    public static long maxSamples(int channels) {
        return (0xFFFFFFFFL - HEADER_BYTES) / ((long) Float.BYTES * channels);
    }

    /** Writes the whole recording, with zeros for missing samples, and returns the largest sample magnitude. */
    public static double write(Recording recording, OutputStream out, DoubleConsumer progress) throws IOException {
        return write(recording, recording.start(), Long.MAX_VALUE, out, progress);
    }

    /** Does the same for the samples from {@code start} up to {@code end}, or to the recording's end if that comes first. */
    public static double write(Recording recording, long start, long end, OutputStream out, DoubleConsumer progress)
            throws IOException {
        double peak = 0;
        int channels = recording.channels();
        long length = Math.max(0, Math.min(end, recording.exactEnd()) - start);
        out.write(header(channels, (int) Math.round(recording.sampleRateHz()), length));
        double[][] samples = new double[channels][CHUNK_SAMPLES];
        byte[] bytes = new byte[CHUNK_SAMPLES * channels * Float.BYTES];
        for (long done = 0; done < length; done += CHUNK_SAMPLES) {
            int count = (int) Math.min(CHUNK_SAMPLES, length - done);
            int got = recording.read(start + done, count, samples);
            ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            for (int n = 0; n < count; n++) {
                for (double[] channel : samples) {
                    double sample = n < got && !Double.isNaN(channel[n]) ? channel[n] : 0;
                    buffer.putFloat((float) sample);
                    peak = Math.max(peak, Math.abs(sample));
                }
            }
            out.write(bytes, 0, buffer.position());
            progress.accept((double) done / length);
        }
        return peak;
    }

    private static byte[] header(int channels, int rateHz, long length) {
        int frameBytes = channels * Float.BYTES;
        boolean rf64 = length > maxSamples(channels);
        byte[] header = new byte[HEADER_BYTES + (rf64 ? DS64_CHUNK_BYTES : 0)];
        long dataBytes = length * frameBytes;
        long riffBytes = header.length - 8 + dataBytes;
        ByteBuffer fields = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        // RF64 sets the 32-bit sizes to -1, and gives the true ones in its ds64 chunk.
        fields.put(ascii(rf64 ? "RF64" : "RIFF"))
                .putInt(rf64 ? -1 : (int) riffBytes)
                .put(ascii("WAVE"));
        if (rf64) {
            fields.put(ascii("ds64")).putInt(DS64_CHUNK_BYTES - 8);
            fields.putLong(riffBytes).putLong(dataBytes).putLong(length).putInt(0);
        }
        fields.put(ascii("fmt "))
                .putInt(18)
                .putShort((short) 3)
                .putShort((short) channels)
                .putInt(rateHz);
        fields.putInt(rateHz * frameBytes)
                .putShort((short) frameBytes)
                .putShort((short) Float.SIZE)
                .putShort((short) 0);
        fields.put(ascii("fact")).putInt(4).putInt(rf64 ? -1 : (int) length);
        fields.put(ascii("data")).putInt(rf64 ? -1 : (int) dataBytes);
        return header;
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
