package dev.interbin.audio.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.file.AudioFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    @TempDir
    Path folder;

    private static Capture listen(FakeSound sound) throws Problem {
        return Capture.start(sound, new InputRequest("", 48_000, InputRequest.STEREO));
    }

    /** Records until it is killed. */
    public static void main(String[] arguments) throws Problem {
        new Recorder(listen(new FakeSound()), 0, Path.of(arguments[0])).ended().join();
    }

    private static void assertHoldsTheTone(Path take, double minSeconds) throws IOException {
        try (Recording read = AudioFiles.open(take)) {
            double[] samples = Sounds.samples(read);
            assertThat(samples.length).isGreaterThanOrEqualTo((int) (minSeconds * 48_000));
            assertThat(IntStream.range(0, samples.length)
                            .mapToDouble(n ->
                                    Math.abs(samples[n] - 0.5 * Math.cos(2 * Math.PI * FakeSound.TONE_HZ * n / 48_000)))
                            .max()
                            .orElseThrow())
                    .isLessThan(2.0 / 32_768);
        }
    }

    @Test
    void aKilledRecorderLeavesATakeThatOpens() throws Exception {
        Path take = folder.resolve("take.wav");
        String classes =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        Process recorder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classes,
                        RecorderTest.class.getName(),
                        take.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            FakeSound.await(() -> take.toFile().length() > 2 * 48_000);
        } finally {
            recorder.destroyForcibly().waitFor();
        }
        assertHoldsTheTone(take, 0.5);
    }

    @Test
    void aPulledCableEndsTheTakeWithEverySample() throws IOException {
        FakeSound sound = new FakeSound();
        Capture capture = listen(sound);
        Recorder recorder = new Recorder(capture, 0, folder.resolve("take.wav"));
        FakeSound.await(() -> recorder.seconds() > 0.3);
        sound.unplugged = true;
        assertThat(recorder.ended().join()).isEmpty();
        assertThat(recorder.seconds()).isEqualTo(capture.endSeconds());
        assertHoldsTheTone(folder.resolve("take.wav"), 0.3);
    }

    @Test
    void monitoringSkipsAheadInsteadOfLagging() throws Problem {
        try (Capture capture = listen(new FakeSound())) {
            FakeSound.await(() -> capture.endSeconds() > 0.5);
            long newest = capture.end();
            double[][] heard = new double[1][480];
            BlockingCapture.forMonitoring(capture).read(0, 480, heard);
            double[][] recent = new double[1][(int) (capture.end() - newest) + 4800];
            capture.read(newest - 4800, recent[0].length, recent);
            assertThat(recent[0]).containsSequence(heard[0]);
        }
    }
}
