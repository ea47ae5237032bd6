package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.wav, -c:a pcm_s24le -rf64 always, 1e-6",
        "a.w64, -c:a pcm_f64le, 1e-9",
        "a.wav, -c:a adpcm_ms, 0.01",
        "a.wav, -c:a adpcm_ima_wav, 0.02",
        "a.aiff, -c:a pcm_s24be, 1e-6",
        "a.aiff, -c:a pcm_s16le, 1e-4",
        "a.aiff, -c:a pcm_f32be, 1e-6",
        "a.au, -c:a pcm_s16be, 1e-4",
        "a.caf, -c:a pcm_s24le, 1e-6",
        "a.flac, -sample_fmt s32, 1e-6",
        "a.m4a, -c:a alac, 1e-6",
        "a.mka, -c:a flac, 1e-6",
        "a.mp3, -b:a 256k, 0.02",
        "a.mp3, -q:a 2, 0.02",
        "a.m4a, -c:a aac -b:a 256k, 0.02",
        "a.ogg, -c:a vorbis -strict -2, 0.05",
        "a.opus, -c:a libopus -b:a 192k, 0.02",
        "a.webm, -c:a libopus -b:a 192k, 0.02",
        "a.mp4, -f lavfi -i testsrc=d=6:r=2 -c:v mpeg4 -c:a aac -b:a 256k, 0.02"
    })
    void everyFormatPutsTheSoundAtTheSameTimeAndSeeksToTheSample(String name, String options, double tolerance)
            throws Exception {
        Path file = Encoder.encode(folder.resolve(name), options);
        double[] all;
        try (Recording recording = AudioFiles.open(file)) {
            all = Wav.readAll(recording)[0];
            assertThat(recording.notices()).isEmpty();
            assertThat(recording.end()).isEqualTo(all.length).isBetween(288_000L, 291_000L);
        }
        // One sample's shift would leave an RMS error of 0.05.
        assertThat(Math.sqrt(IntStream.range(9600, 280_000)
                        .mapToDouble(n -> Math.pow(all[n] - Encoder.sweep(n), 2))
                        .average()
                        .orElseThrow()))
                .isLessThan(0.9 * tolerance);
        try (Recording recording = AudioFiles.open(file)) {
            double[][] part = new double[2][700];
            for (int first : new int[] {250_001, 100_003, 0, 200_000, 30_011, 286_000, 150_007}) {
                assertThat(recording.read(first, 700, part)).isEqualTo(700);
                assertThat(part[0])
                        .as("from %d", first)
                        .containsExactly(
                                Arrays.copyOfRange(all, first, first + 700), within(Math.min(tolerance, 2e-3)));
            }
            assertThat(recording.read(10_000_000, 700, part)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.flac, -vn, 0",
        "a.flac, -vn, 90",
        "a.mp3, -vn, 0",
        "a.mp3, -vn, 90",
        "a.opus, -page_duration 100000, 90",
        "a.m4a, -vn, 90"
    })
    void damageInMidFileIsMissingSamplesAndNothingElse(String name, String options, byte filler) throws Exception {
        Path file = Encoder.encode(folder.resolve(name), options);
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 2000, filler);
        try (Recording recording = AudioFiles.open(Files.write(file, bytes))) {
            double[] all = Wav.readAll(recording)[0];
            int[] missing = IntStream.range(0, all.length)
                    .filter(n -> Double.isNaN(all[n]))
                    .toArray();
            assertThat(missing.length).isBetween(1, 40_000);
            assertThat(missing[0]).isBetween(110_000, 180_000);
            assertThat(all.length).isGreaterThan(275_000);
            assertThat(all[missing[0] - 1]).isCloseTo(Encoder.sweep(missing[0] - 1), within(0.05));
            if (name.endsWith("flac")) {
                assertThat(all[250_000]).isCloseTo(Encoder.sweep(250_000), within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.flac", "a.mp3", "a.aiff"})
    void truncatedFileGivesWhatItHoldsWithANotice(String name) throws Exception {
        Path file = Encoder.encode(folder.resolve(name), "-vn");
        try (Recording recording = AudioFiles.open(
                Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) * 97 / 100)))) {
            assertThat(Wav.readAll(recording)[0].length).isBetween(270_000, 284_000);
            assertThat(recording.notices()).singleElement().asString().contains("cut short");
        }
    }

    @Test
    void formatChangeIsReportedWithItsTimeAndLeftOut() throws Exception {
        Path file = Encoder.encode(folder.resolve("a.mp3"), "-write_xing 0 -id3v2_version 0");
        Files.write(
                file,
                Files.readAllBytes(Encoder.encode(folder.resolve("b.mp3"), "-write_xing 0 -id3v2_version 0 -ar 32000")),
                StandardOpenOption.APPEND);
        try (Recording recording = AudioFiles.open(file)) {
            double[] all = Wav.readAll(recording)[0];
            assertThat(all[280_000]).isFinite();
            assertThat(Arrays.stream(all).skip(292_000)).isNotEmpty().allMatch(sample -> sample.isNaN());
            assertThat(recording.notices()).singleElement().asString().contains("changes at 6.0", "32000 Hz");
        }
    }

    @Test
    void javaSoundFindsTheProvider() throws Exception {
        try (AudioInputStream stream = AudioSystem.getAudioInputStream(
                Encoder.encode(folder.resolve("a.flac"), "-vn").toFile())) {
            assertThat(ByteBuffer.wrap(stream.readAllBytes()).getDouble(16 * 100_000))
                    .isCloseTo(Encoder.sweep(100_000), within(1e-4));
        }
    }

    @Test
    void withoutTheNativeLibrariesPcmStillOpensAndTheRestSaysWhy() throws Exception {
        Path flac = Encoder.encode(folder.resolve("a.flac"), "-vn");
        Path wav = Files.write(folder.resolve("a.wav"), Wav.ramp(10));
        java.net.URL[] withoutNatives = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(linux|macosx|windows)-[^/]*\\.jar"))
                .map(entry -> url(Path.of(entry)))
                .toArray(java.net.URL[]::new);
        try (java.net.URLClassLoader loader =
                new java.net.URLClassLoader(withoutNatives, ClassLoader.getPlatformClassLoader())) {
            java.lang.reflect.Method open =
                    loader.loadClass(AudioFiles.class.getName()).getMethod("open", Path.class);
            ((Closeable) open.invoke(null, wav)).close();
            assertThatThrownBy(() -> open.invoke(null, flac))
                    .cause()
                    .hasMessageContaining("FFmpeg libraries for other formats could not be loaded");
        }
    }

    private static java.net.URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The tests' heap is small, so a huge allocation would fail here too. */
    @ParameterizedTest
    @CsvSource({
        "a.wav, pcm_s24le",
        "a.wav, adpcm_ms",
        "a.w64, pcm_s16le",
        "a.aiff, pcm_s16be",
        "a.au, pcm_mulaw",
        "a.caf, alac",
        "a.flac, flac",
        "a.mp3, libmp3lame",
        "a.opus, libopus",
        "a.m4a, aac"
    })
    @Timeout(120)
    void mutatedHeadersGiveAudioOrAClearRefusal(String name, String codec) throws Exception {
        Path file = Encoder.encode(folder.resolve(name), "-t 0.1 -movflags faststart -c:a " + codec);
        byte[] valid = Files.readAllBytes(file);
        Random random = new Random(name.hashCode());
        int read = 0;
        for (int i = 0; i < 150; i++) {
            byte[] mutant = Arrays.copyOf(valid, i % 10 == 0 ? random.nextInt(120) + 1 : valid.length);
            for (int j = random.nextInt(3); j >= 0; j--) {
                mutant[random.nextInt(Math.min(mutant.length, name.endsWith("m4a") ? 700 : 100))] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : -random.nextInt(2));
            }
            try (Recording recording = AudioFiles.open(Files.write(file, mutant))) {
                double[][] samples = new double[recording.channels()][512];
                assertThat(recording.read(0, 512, samples)).isPositive();
                assertThat(recording.read(recording.end() / 2, 512, samples)).isBetween(0, 512);
                read++;
            } catch (Problem e) {
                assertThat(e.getMessage()).startsWith(file + ": ").doesNotContain("Exception", "null");
            }
        }
        assertThat(read).isPositive();
    }
}
