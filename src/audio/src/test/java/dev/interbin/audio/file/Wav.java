package dev.interbin.audio.file;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Builds WAV files byte by byte, straight from the format's description. */
final class Wav {
    private Wav() {}

    static byte[] of(ByteOrder order, int tag, int channels, int bits, byte[] data) {
        ByteBuffer bytes = ByteBuffer.allocate(44 + data.length).order(order);
        bytes.put((order == ByteOrder.BIG_ENDIAN ? "RIFX" : "RIFF").getBytes())
                .putInt(36 + data.length)
                .put("WAVEfmt ".getBytes())
                .putInt(16);
        bytes.putShort((short) tag)
                .putShort((short) channels)
                .putInt(8000)
                .putInt(1000 * channels * bits)
                .putShort((short) (channels * bits / 8))
                .putShort((short) bits);
        return bytes.put("data".getBytes()).putInt(data.length).put(data).array();
    }

    /** Returns 16-bit mono whose sample n is n. */
    static byte[] ramp(int length) {
        ByteBuffer data = ByteBuffer.allocate(2 * length).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, length).forEach(n -> data.putShort((short) n));
        return of(ByteOrder.LITTLE_ENDIAN, 1, 1, 16, data.array());
    }

    static double[][] readAll(Recording recording) throws IOException {
        double[][] samples = new double[recording.channels()][(1 << 21) / recording.channels()];
        int count = recording.read(0, samples[0].length, samples);
        return Arrays.stream(samples)
                .map(channel -> Arrays.copyOf(channel, count))
                .toArray(double[][]::new);
    }
}
