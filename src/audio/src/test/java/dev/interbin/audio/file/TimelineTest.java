package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Recording;
import dev.interbin.audio.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the rule that a seek gives the samples that reading through gives, however loosely a file was made. */
class TimelineTest {
    private static final int SWEEP_SAMPLES = 6 * Encoder.RATE_HZ;

    /** No encoder adds more than this, in delay and padding. */
    private static final int SLACK = 4096;

    @TempDir
    Path folder;

    /** Returns the first channel, once it has proved whole and the same by seeking. */
    private static double[] readBothWays(Path file) throws IOException {
        double[] all;
        try (Recording recording = AudioFiles.open(file)) {
            all = Wav.readAll(recording)[0];
            assertThat(recording.notices()).noneMatch(notice -> notice.matches(".*(damaged|cut short).*"));
        }
        assertThat(Arrays.stream(all).filter(Double::isNaN).count()).isZero();
        try (Recording recording = AudioFiles.open(file)) {
            double[][] part = new double[recording.channels()][500];
            Random random = new Random(1);
            for (int i = 0; i < 25; i++) {
                int first = i == 0 ? all.length - 500 : random.nextInt(all.length - 500);
                assertThat(recording.read(first, 500, part)).isEqualTo(500);
                assertThat(part[0])
                        .as("from %d", first)
                        .containsExactly(Arrays.copyOfRange(all, first, first + 500), within(1e-5));
            }
            assertThat(recording.exactEnd()).isEqualTo(all.length);
        }
        return all;
    }

    private static double distanceFromSweep(double[] samples, int start) {
        return Math.sqrt(IntStream.range(9600, 280_000)
                .mapToDouble(n -> Math.pow(samples[start + n] - Encoder.sweep(n), 2))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "opus, -b:a 192k, true",
        "oga, -c:a flac, true",
        "mp3, -b:a 256k, true",
        "flac, -vn, true",
        "wav, -vn, true",
        "aiff, -vn, true",
        "m4a, -c:a alac, true",
        "webm, -b:a 192k, true",
        "ogg, -c:a vorbis -strict -2, false",
        "m4a, -c:a aac -aac_pns 0, false",
        "aac, -c:a aac -aac_pns 0, false",
        "ac3, -vn, false",
        "ts, -vn, false",
        "mpg, -vn, false"
    })
    void joinedFilesPlayOneAfterTheOther(String extension, String options, boolean gapless) throws Exception {
        Path file = Encoder.encode(folder.resolve("a." + extension), options);
        Path second = Encoder.encode(folder.resolve("b." + extension), options);
        double[] all = readBothWays(Files.write(file, Files.readAllBytes(second), StandardOpenOption.APPEND));
        assertThat(all.length).isBetween(2 * SWEEP_SAMPLES, 2 * (SWEEP_SAMPLES + (gapless ? 0 : SLACK)));
        if (gapless) {
            // One sample's shift would leave an RMS error of 0.05.
            assertThat(distanceFromSweep(all, SWEEP_SAMPLES)).isLessThan(0.02);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jitter.mka | -af asetpts=PTS+0.008*sin(N)/TB -c:a flac",
                "drift.mka | -af asetpts=PTS*1.02 -c:a flac",
                "drift.ts | -af asetpts=PTS*1.01 -c:a mp2",
                "live.webm | -live 1 -c:a libopus",
                "piped.flac | -seekable 0",
                "piped.w64 | -seekable 0",
                "bare.mp3 | -q:a 4 -write_xing 0",
                "fragments.mp4 | -c:a aac -aac_pns 0 -movflags empty_moov -frag_duration 500000",
                "surround.oga | -c:a flac -ac 6 -sample_fmt s32",
                "predictive.aiff | -c:a adpcm_ima_qt"
            })
    void looseTimestampsAndMissingDurationsMoveNothing(String name, String options) throws Exception {
        assertThat(readBothWays(Encoder.encode(folder.resolve(name), options)).length)
                .isBetween(SWEEP_SAMPLES, SWEEP_SAMPLES + SLACK);
    }

    @ParameterizedTest
    @CsvSource({
        "a.spx, -ac 1 -ar 16000, 96000",
        "a.amr, -ac 1 -ar 8000 -b:a 12.2k -dtx 1 -af afade=out:st=3:d=0.1, 48000"
    })
    void speechCodecsSeekToo(String name, String options, int samples) throws Exception {
        assertThat(readBothWays(Encoder.encode(folder.resolve(name), options)).length)
                .isBetween(samples, samples + 640);
    }

    @Test
    void flacAfterJunkIsRead() throws Exception {
        byte[] flac = Files.readAllBytes(Encoder.encode(folder.resolve("a.flac"), "-vn"));
        byte[] junk = new byte[5000];
        new Random(1).nextBytes(junk);
        Path file = Files.write(Files.write(folder.resolve("b.flac"), junk), flac, StandardOpenOption.APPEND);
        assertThat(distanceFromSweep(readBothWays(file), 0)).isLessThan(1e-4);
    }

    @Test
    void freeFormatMp3GivesTheSamplesOfItsOrdinaryTwin() throws Exception {
        Path ordinary = Encoder.encode(folder.resolve("a.mp3"), "-b:a 128k -write_xing 0 -id3v2_version 0");
        byte[] bytes = Files.readAllBytes(ordinary);
        // At 48 kHz each frame has 384 bytes. A bit rate index of 0 means free format.
        for (int frame = 0; frame < bytes.length; frame += 384) {
            bytes[frame + 2] &= 0x0F;
        }
        assertThat(readBothWays(Files.write(folder.resolve("free.mp3"), bytes)))
                .containsExactly(readBothWays(ordinary), within(1e-6));
    }

    @Test
    void dsdiffIsRead() throws Exception {
        int count = 200_000;
        ByteBuffer bytes = ByteBuffer.allocate(110 + count);
        bytes.put("FRM8".getBytes())
                .putLong(98 + count)
                .put("DSD FVER".getBytes())
                .putLong(4)
                .putInt(0x01050000);
        bytes.put("PROP".getBytes())
                .putLong(54)
                .put("SND FS  ".getBytes())
                .putLong(4)
                .putInt(2_822_400);
        bytes.put("CHNL".getBytes()).putLong(6).putShort((short) 1).put("C   ".getBytes());
        bytes.put("CMPR".getBytes()).putLong(4).put("DSD DSD ".getBytes()).putLong(count);
        // Three ones in four are a steady half of full scale.
        Arrays.fill(bytes.array(), bytes.position(), bytes.limit(), (byte) 0xEE);
        double[] all = readBothWays(Files.write(folder.resolve("a.dff"), bytes.array()));
        assertThat(all).hasSize(count);
        assertThat(all[count / 2]).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void secondSoundTrackIsMentionedAndCanBeChosen() throws Exception {
        Path file =
                Encoder.encode(folder.resolve("a.mkv"), "-f lavfi -i aevalsrc=0.25:s=8000:d=1 -map 0 -map 1 -c:a flac");
        try (Recording recording = AudioFiles.open(file)) {
            assertThat(recording.tracks()).extracting(Track::number).containsExactly(1, 2);
            assertThat(recording.notices()).singleElement().asString().contains("track 1 of 2");
        }
        try (Recording recording = AudioFiles.open(file, 2)) {
            assertThat(Wav.readAll(recording)[0]).hasSize(8000).containsOnly(0.25);
            assertThat(recording.notices()).isEmpty();
        }
        assertThatThrownBy(() -> AudioFiles.open(file, 3)).hasMessageContaining("track 3");
    }
}
