package dev.interbin.benchmarks;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchTracker;
import dev.interbin.plot.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Measures the pitch curve on tones whose pitch is known. */
final class PitchAccuracy {
    static final int TRIALS = 60;
    private static final int RATE_HZ = 44_100;
    private static final double AMPLITUDE = 0.2;

    /** Harmonics that fall as 1/h up to the twelfth, and what is done to them. */
    private record Kind(String name, int first, double stiffness, double vibrato, double noiseDb, double humDb) {}

    private static final double NONE = -400;
    private static final List<Kind> KINDS = List.of(
            new Kind("Twelve steady harmonics", 1, 0, 0, NONE, NONE),
            new Kind("Without the first two", 3, 0, 0, NONE, NONE),
            new Kind("A stiff string, B = 0.0004", 1, 4e-4, 0, NONE, NONE),
            new Kind("±50 cents of vibrato at 6 Hz", 1, 0, 0.029, NONE, NONE),
            new Kind("Hum at 50, 100 and 150 Hz, each 20 dB down", 1, 0, 0, NONE, -20),
            new Kind("White noise 20 dB down", 1, 0, 0, -20, NONE),
            new Kind("White noise as strong as the fundamental", 1, 0, 0, 0, NONE));

    private PitchAccuracy() {}

    /** Returns the table's rows, as cells. */
    static List<List<String>> rows() {
        return KINDS.stream().map(PitchAccuracy::measure).toList();
    }

    private static List<String> measure(Kind kind) {
        SplittableRandom random = new SplittableRandom(1);
        List<Double> errors = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            double hz = 55 * Math.pow(32, (trial + random.nextDouble()) / TRIALS);
            for (Pitch pitch :
                    PitchTracker.track(sound(kind, hz, random), RATE_HZ).subList(10, 90)) {
                double trueTone = hz * (1 + kind.vibrato() * Math.cos(12 * Math.PI * pitch.timeSeconds()));
                errors.add(Math.abs(Units.cents(pitch.frequencyHz().orElse(1), trueTone)));
            }
        }
        List<Double> found = errors.stream().filter(cents -> cents < 50).toList();
        return List.of(
                kind.name(),
                Digits.significant(Tools.percentile(found, 0.5), 2),
                Digits.significant(Tools.percentile(found, 0.99), 2),
                Digits.fixed(100.0 * (errors.size() - found.size()) / errors.size(), 1) + "%");
    }

    private static double[] sound(Kind kind, double hz, SplittableRandom random) {
        double[] samples = new double[RATE_HZ];
        for (int h = kind.first(); h <= 12; h++) {
            double partialHz = h * hz * Math.sqrt((1 + kind.stiffness() * h * h) / (1 + kind.stiffness()));
            add(samples, partialHz < 20_000 ? AMPLITUDE / h : 0, partialHz, kind.vibrato(), random);
        }
        for (int h = 1; h <= 3; h++) {
            add(samples, AMPLITUDE * Units.toAmplitude(kind.humDb()), 50.0 * h, 0, random);
        }
        double sd = AMPLITUDE / Math.sqrt(2) * Units.toAmplitude(kind.noiseDb());
        Arrays.setAll(samples, n -> Math.rint(32_768 * (samples[n] + sd * random.nextGaussian())) / 32_768);
        return samples;
    }

    private static void add(double[] samples, double amplitude, double hz, double vibrato, SplittableRandom random) {
        double phase = random.nextDouble(2 * Math.PI);
        for (int n = 0; n < samples.length; n++) {
            double seconds = (double) n / RATE_HZ;
            samples[n] += amplitude
                    * Math.cos(phase
                            + 2
                                    * Math.PI
                                    * hz
                                    * (seconds + vibrato * Math.sin(12 * Math.PI * seconds) / (12 * Math.PI)));
        }
    }
}
