package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.Recording;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PcmFilesTest {
    @TempDir
    Path folder;

    private Recording open(byte[] bytes) throws IOException {
        return AudioFiles.open(Files.write(Files.createTempFile(folder, "take #1 100% ", ".mp3"), bytes));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 1, 8, 40c0, -0.5, 0.5",
        "false, 1, 16, 0080ff7f, -1, 0.999969482421875",
        "true, 1, 24, c00000000001, -0.5, 1.1920928955078125e-7",
        "false, 1, 32, 000000c000000020, -0.5, 0.25",
        "true, 1, 64, c0000000000000002000000000000000, -0.5, 0.25",
        "false, 3, 32, 000080c00000803e, -4, 0.25",
        "true, 3, 64, bfe00000000000003fd0000000000000, -0.5, 0.25",
        "false, 7, 8, 00ff, -0.9803466796875, 0",
        "false, 6, 8, 2ad5, -0.984375, 0.000244140625"
    })
    void readsEachEncodingExactlyWhateverTheName(
            boolean bigEndian, int tag, int bits, String hex, double left, double right) throws IOException {
        try (Recording recording = open(Wav.of(
                bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                tag,
                2,
                bits,
                HexFormat.of().parseHex(hex)))) {
            assertThat(Wav.readAll(recording)).isDeepEqualTo(new double[][] {{left}, {right}});
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 10, 1_000_000})
    void wrongSizeStillGivesAllTheAudioWithANotice(int size) throws IOException {
        byte[] bytes = Wav.ramp(5000);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(40, size);
        try (Recording recording = open(bytes)) {
            assertThat(Wav.readAll(recording)[0]).hasSize(5000).endsWith(4999 / 32_768.0);
            assertThat(recording.notices()).singleElement().asString().contains("0.625 s");
        }
    }

    @Test
    void readsPastFourGigabytes() throws IOException {
        Path file = folder.resolve("long.wav");
        // A sparse file takes no room on the disk.
        try (SeekableByteChannel out = Files.newByteChannel(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(ByteBuffer.wrap(Wav.ramp(100)));
            out.position(44 + 5_000_000_000L).write(ByteBuffer.wrap(new byte[] {0, 0x40}));
        }
        try (Recording recording = AudioFiles.open(file)) {
            double[][] samples = new double[1][4];
            assertThat(recording.read(2_499_999_999L, 4, samples)).isEqualTo(2);
            assertThat(samples[0]).startsWith(0, 0.5);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void deletedFileStaysReadableWithANotice() throws IOException {
        try (Recording recording = open(Wav.ramp(100))) {
            Files.delete(recording.file().orElseThrow());
            assertThat(Wav.readAll(recording)[0]).hasSize(100);
            assertThat(recording.notices()).singleElement().asString().contains("deleted");
        }
    }

    @Test
    void refusalsNameTheCause() throws IOException {
        Path other = Files.write(folder.resolve("other.wav"), Wav.ramp(9000));
        assertThatThrownBy(() -> open(new byte[0])).hasMessageContaining("empty");
        assertThatThrownBy(() -> open("plain text\n".repeat(99).getBytes())).hasMessageContaining("not an audio file");
        assertThatThrownBy(() -> open(("ffconcat version 1.0\nfile " + other.getFileName() + "\n").getBytes()))
                .hasMessageContaining("not an audio file");
        assertThatThrownBy(() -> open(Wav.ramp(0))).hasMessageContaining("no samples");
        assertThatThrownBy(() -> open(Wav.of(ByteOrder.LITTLE_ENDIAN, 1, 999, 8, new byte[999])))
                .hasMessageContaining("999 channels");
        assertThatThrownBy(() -> AudioFiles.open(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> AudioFiles.open(folder.resolve("gone.wav")))
                .hasMessageContaining("gone.wav: no such file");
    }

    @Test
    void javaSoundReadsWhatTheWriterWrote() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Recording recording = open(Wav.ramp(20_000))) {
            WavWriter.write(recording, out, fraction -> {});
        }
        AudioInputStream stream = AudioSystem.getAudioInputStream(new ByteArrayInputStream(out.toByteArray()));
        assertThat(stream.getFrameLength()).isEqualTo(20_000);
        assertThat(ByteBuffer.wrap(stream.readAllBytes())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getFloat(4 * 16_384))
                .isEqualTo(0.5f);
    }
}
