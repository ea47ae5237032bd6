package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.Loader;

/** Makes compressed files with the ffmpeg program that comes with the bundled libraries. */
final class Encoder {
    static final int RATE_HZ = 48_000;

    /** A sweep, so that every position sounds different. */
    private static final String SWEEP = "aevalsrc='0.4*sin(2*PI*(300+150*t)*t)|0.3*sin(2*PI*1000*t)':s=48000:d=6";

    private Encoder() {}

    static double sweep(long sample) {
        double t = (double) sample / RATE_HZ;
        return 0.4 * Math.sin(2 * Math.PI * (300 + 150 * t) * t);
    }

    static Path encode(Path file, String options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Loader.load(org.bytedeco.ffmpeg.ffmpeg.class), "-v", "error", "-f", "lavfi", "-i", SWEEP));
        command.addAll(List.of(options.split(" ")));
        command.add(file.toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(said).isZero();
        return file;
    }
}
