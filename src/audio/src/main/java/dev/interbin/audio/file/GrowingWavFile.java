package dev.interbin.audio.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;

/**
 * An integer PCM WAV file that is valid after every block, so that a crash or a full disk loses nothing that was
 * written before. Beyond 4 GB it becomes RF64 (EBU Tech 3306), for which the header reserves a JUNK chunk.
 */
public final class GrowingWavFile implements Closeable {
    public static final int HEADER_BYTES = 80;
    private static final long MAX_RIFF_BYTES = 0xFFFFFFFFL;

    private final SeekableByteChannel file;
    private final int channels;
    private final int rateHz;
    private final int sampleBytes;
    private long frames;

    /** Takes an empty file, and closes it when it is closed itself. The word length is 16 or 24 bits. */
    public GrowingWavFile(SeekableByteChannel file, int channels, int rateHz, int bits) {
        this.file = file;
        this.channels = channels;
        this.rateHz = rateHz;
        this.sampleBytes = bits / 8;
    }

    /** Appends {@code samples[channel][0..count)}. Missing samples become silence. If it throws, the earlier blocks stay. */
    public void append(double[][] samples, int count) throws IOException {
        double fullScale = Math.scalb(1.0, 8 * sampleBytes - 1);
        ByteBuffer bytes = ByteBuffer.allocate(count * channels * sampleBytes);
        for (int n = 0; n < count; n++) {
            for (double[] channel : samples) {
                long value = Math.round(Math.max(-fullScale, Math.min(fullScale - 1, fullScale * channel[n])));
                for (int i = 0; i < sampleBytes; i++) {
                    bytes.put((byte) (value >> (8 * i)));
                }
            }
        }
        write(HEADER_BYTES + dataBytes(frames), bytes.flip());
        frames += count;
        write(0, header(frames));
    }

    private long dataBytes(long count) {
        return count * channels * sampleBytes;
    }

    private void write(long position, ByteBuffer bytes) throws IOException {
        file.position(position);
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    /** Returns the header for a number of sample frames. */
    ByteBuffer header(long count) {
        long data = dataBytes(count);
        long riff = HEADER_BYTES - 8 + data + data % 2;
        boolean rf64 = riff > MAX_RIFF_BYTES;
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put(WavWriter.ascii(rf64 ? "RF64" : "RIFF")).putInt(rf64 ? -1 : (int) riff);
        header.put(WavWriter.ascii("WAVE"))
                .put(WavWriter.ascii(rf64 ? "ds64" : "JUNK"))
                .putInt(28);
        header.putLong(riff).putLong(data).putLong(count).putInt(0);
        header.put(WavWriter.ascii("fmt ")).putInt(16).putShort((short) 1);
        header.putShort((short) channels).putInt(rateHz).putInt((int) dataBytes(rateHz));
        header.putShort((short) dataBytes(1)).putShort((short) (8 * sampleBytes));
        return header.put(WavWriter.ascii("data"))
                .putInt(rf64 ? -1 : (int) data)
                .flip();
    }

    /** Cuts off what a failed write left behind, and adds the pad byte that a chunk of odd size needs. */
    @Override
    public void close() throws IOException {
        try (file) {
            long end = HEADER_BYTES + dataBytes(frames);
            file.truncate(end);
            write(end, ByteBuffer.allocate((int) (end % 2)));
        }
    }
}
