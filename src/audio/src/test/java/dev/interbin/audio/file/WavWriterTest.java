package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavWriterTest {
    @TempDir
    Path folder;

    /** A constant 0.25 that takes no memory. */
    private record Constant(String name, double sampleRateHz, int channels, String encoding, long end)
            implements Recording {
        @Override
        public int read(long first, int count, double[][] into) {
            Arrays.fill(into[0], 0, count, 0.25);
            return count;
        }
    }

    /** The writer is stopped after its first block, and the rest of the file is a hole with one last sample. */
    @ParameterizedTest
    @CsvSource({"0, RIFF, 58", "1, RF64, 94", "5000, RF64, 94"})
    void beyondFourGigabytesItWritesRf64(long excess, String id, int headerBytes) throws IOException {
        Path path = folder.resolve("long.wav");
        long length = WavWriter.maxSamples(1) + excess;
        try (SeekableByteChannel file = Files.newByteChannel(
                path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            assertThatThrownBy(() -> WavWriter.write(
                            new Constant("long", 48_000, 1, "", length), Channels.newOutputStream(file), fraction -> {
                                throw new CancellationException();
                            }))
                    .isInstanceOf(CancellationException.class);
            file.position(headerBytes + 4 * (length - 1))
                    .write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putFloat(0, 0.5f));
        }
        try (InputStream in = Files.newInputStream(path);
                Recording read = AudioFiles.open(path)) {
            double[][] sample = new double[1][1];
            assertThat(in.readNBytes(4)).isEqualTo(WavWriter.ascii(id));
            assertThat(read.end()).isEqualTo(length);
            assertThat(read.notices()).isEmpty();
            read.read(0, 1, sample);
            assertThat(sample[0]).containsExactly(0.25);
            read.read(length - 1, 1, sample);
            assertThat(sample[0]).containsExactly(0.5);
        }
    }
}
