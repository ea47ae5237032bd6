package dev.interbin.benchmarks;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.synthesis.DemoSound;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The sounds that are measured on: the project's sample, over and over. */
final class Inputs {
    private static final float RATE_HZ = 44_100;

    private Inputs() {}

    static double[] sample() throws IOException {
        Recording sample = new DemoSound();
        return new ChannelReader(sample, ChannelChoice.MIX).readPadded(0, (int) sample.end());
    }

    /** Returns a 16-bit WAV of so many seconds in the build folder. */
    static Path looped(int seconds) throws IOException {
        Path file = Files.createDirectories(Path.of("target", "benchmarks")).resolve(seconds + "s.wav");
        write(file, seconds);
        return file;
    }

    /** Returns a 16-bit WAV in the build folder of one strike, whose modes decay by 15 to 150 dB in its length. */
    static Path strike(int modes, int seconds) throws IOException {
        Random random = new Random(1);
        double[] samples = new double[seconds * (int) RATE_HZ];
        for (int mode = 0; mode < modes; mode++) {
            double omega = 2 * Math.PI * 150 * Math.pow(80, (mode + random.nextDouble()) / modes) / RATE_HZ;
            double amplitude = Units.toAmplitude(-22 - 25 * random.nextDouble());
            double decayDb = 15 + 135 * random.nextDouble();
            Arrays.setAll(
                    samples,
                    n -> samples[n]
                            + amplitude * Units.toAmplitude(-decayDb * n / samples.length) * Math.sin(omega * n)
                            + 1e-5 * random.nextGaussian());
        }
        Path file = Files.createDirectories(Path.of("target", "benchmarks")).resolve("strike-" + seconds + "s.wav");
        write(file, samples, seconds);
        return file;
    }

    static void write(Path file, int seconds) throws IOException {
        write(file, sample(), seconds);
    }

    private static void write(Path file, double[] samples, int seconds) throws IOException {
        byte[] once = new byte[2 * samples.length];
        ByteBuffer bytes = ByteBuffer.wrap(once).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(samples).forEach(value -> bytes.putShort((short) Math.round(32_767 * value)));
        long length = (long) seconds * (long) RATE_HZ;
        List<InputStream> copies = LongStream.rangeClosed(0, length / samples.length)
                .<InputStream>mapToObj(i -> new ByteArrayInputStream(once))
                .toList();
        try (AudioInputStream stream = new AudioInputStream(
                new SequenceInputStream(Collections.enumeration(copies)),
                new AudioFormat(RATE_HZ, 16, 1, true, false),
                length)) {
            AudioSystem.write(stream, AudioFileFormat.Type.WAVE, file.toFile());
        }
    }
}
