package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrowingWavFileTest {
    @TempDir
    Path folder;

    /** Returns a file that fails as a full disk does, after a part of the write that reaches the limit. */
    private static SeekableByteChannel limited(SeekableByteChannel file, long limit) {
        return (SeekableByteChannel) Proxy.newProxyInstance(
                GrowingWavFileTest.class.getClassLoader(),
                new Class<?>[] {SeekableByteChannel.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals("write")
                            && arguments[0] instanceof ByteBuffer bytes
                            && file.position() + bytes.remaining() > limit) {
                        file.write(bytes.limit((int) (limit - file.position())));
                        throw new IOException("No space left on device");
                    }
                    return method.invoke(file, arguments);
                });
    }

    @Test
    void aFullDiskKeepsTheBlocksBefore() throws IOException {
        Path path = folder.resolve("take.wav");
        double[][] block = {{0.25, -1, 0x1p-23}, {Double.NaN, 2, -0.5}};
        try (GrowingWavFile wav = new GrowingWavFile(
                limited(
                        Files.newByteChannel(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE),
                        80 + 2 * 18 + 7),
                2,
                96_000,
                24)) {
            wav.append(block, 3);
            wav.append(block, 3);
            assertThatThrownBy(() -> wav.append(block, 3)).hasMessageContaining("No space");
        }
        try (Recording read = AudioFiles.open(path)) {
            double[][] samples = new double[2][6];
            assertThat(read.end()).isEqualTo(6);
            assertThat(read.read(0, 6, samples)).isEqualTo(6);
            assertThat(samples).isDeepEqualTo(new double[][] {
                {0.25, -1, 0x1p-23, 0.25, -1, 0x1p-23}, {0, 1 - 0x1p-23, -0.5, 0, 1 - 0x1p-23, -0.5}
            });
            assertThat(read.notices()).isEmpty();
        }
    }

    @Test
    void beyondFourGigabytesItIsRf64() throws IOException {
        Path path = folder.resolve("long.wav");
        long frames = (1L << 30) + 5;
        try (SeekableByteChannel file = Files.newByteChannel(
                path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            file.write(new GrowingWavFile(file, 2, 48_000, 16).header(frames));
            file.position(GrowingWavFile.HEADER_BYTES + 4 * (frames - 1))
                    .write(ByteBuffer.wrap(new byte[] {0, 0x40, 0, 0x20}));
        }
        try (Recording read = AudioFiles.open(path)) {
            double[][] last = new double[2][1];
            read.read(frames - 1, 1, last);
            assertThat(read.end()).isEqualTo(frames);
            assertThat(last).isDeepEqualTo(new double[][] {{0.5}, {0.25}});
            assertThat(read.notices()).isEmpty();
        }
    }
}
