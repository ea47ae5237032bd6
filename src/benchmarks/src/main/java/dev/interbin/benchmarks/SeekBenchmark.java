package dev.interbin.benchmarks;

import dev.interbin.audio.Recording;
import dev.interbin.audio.file.AudioFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times the first far seek in an hour of compressed sound, beside reading it through. It needs the ffmpeg program. */
final class SeekBenchmark {
    private static final int ROUNDS = 3;
    private static final int BLOCK_SAMPLES = 4096;

    private SeekBenchmark() {}

    static void report() throws IOException, InterruptedException {
        Path minute = Inputs.looped(60);
        for (String extension : List.of("mp3", "m4a", "flac", "ogg", "opus")) {
            Path hour = encodeHour(minute, extension);
            List<Double> seeks = new ArrayList<>();
            List<Double> readings = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                seeks.add(secondsToReadFrom(hour, 3590));
                readings.add(secondsToReadFrom(hour, 0));
            }
            double seek = Tools.percentile(seeks, 0.5);
            double reading = Tools.percentile(readings, 0.5);
            Tools.print("%s: the first seek takes %.2f s, %.2f of reading through", extension, seek, seek / reading);
        }
    }

    private static Path encodeHour(Path minute, String extension) throws IOException, InterruptedException {
        Path hour = minute.resolveSibling("hour." + extension);
        List<String> command = List.of(
                "ffmpeg", "-v", "error", "-stream_loop", "59", "-i", minute.toString(), "-ac", "2", hour.toString());
        if (!Files.exists(hour)
                && new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return hour;
    }

    private static double secondsToReadFrom(Path file, double seconds) throws IOException {
        long begun = System.nanoTime();
        try (Recording recording = AudioFiles.open(file)) {
            double[][] block = new double[recording.channels()][BLOCK_SAMPLES];
            long at = recording.sampleAt(seconds);
            while (recording.read(at, BLOCK_SAMPLES, block) > 0) {
                at += BLOCK_SAMPLES;
            }
        }
        return (System.nanoTime() - begun) / 1e9;
    }
}
