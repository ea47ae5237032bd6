package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OddWavTest {
    private static final double[] TONE =
            IntStream.range(0, 4000).mapToDouble(n -> 0.5 * Math.sin(0.1 * n)).toArray();

    @TempDir
    Path folder;

    private void assertReadsAsTone(byte[] wav, double tolerance, String assumption) throws IOException {
        try (Recording recording = AudioFiles.open(Files.write(folder.resolve("a.wav"), wav))) {
            assertThat(Wav.readAll(recording)[0]).containsExactly(TONE, within(tolerance));
            assertThat(recording.notices()).singleElement().asString().contains(assumption);
        }
    }

    @ParameterizedTest
    @ValueSource(shorts = {0, 1, 3, 4, 8})
    void wrongBlockAlignIsOutvoted(short blockAlign) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(2 * TONE.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double sample : TONE) {
            data.putShort((short) Math.round(sample * 0x1p15));
        }
        byte[] wav = Wav.of(ByteOrder.LITTLE_ENDIAN, 1, 1, 16, data.array());
        ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).putShort(32, blockAlign);
        assertReadsAsTone(wav, 0x1p-16, "assuming 2 bytes");
    }

    @ParameterizedTest
    @CsvSource({"8, -1, high end", "0, -1, low end", "0, 16777215, low end"})
    void twentyFourBitsAreFoundAtEitherEndOfTheirWord(int shift, int mask, String assumption) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(4 * TONE.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double sample : TONE) {
            data.putInt(((int) Math.round(sample * 0x1p23) << shift) & mask);
        }
        byte[] wav = Wav.of(ByteOrder.LITTLE_ENDIAN, 1, 1, 32, data.array());
        ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).putShort(34, (short) 24);
        assertReadsAsTone(wav, 0x1p-24, assumption);
    }
}
