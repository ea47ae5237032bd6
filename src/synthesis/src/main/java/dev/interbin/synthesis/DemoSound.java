package dev.interbin.synthesis;

import java.util.BitSet;
import java.util.List;

/** The built-in demo: three plucked strings, and a slightly sharp sung note with vibrato. */
public final class DemoSound extends ComputedRecording {
    /** A time at which the sung note has no vibrato yet. */
    public static final double STEADY_SECONDS = 2.6;

    private static final double SECONDS = 4;
    private static final double[] STRINGS_HZ = {110, 164.81, 277.18};
    private static final double SUNG_HZ = 443.2;
    private static final double SUNG_FROM_SECONDS = 2.1;
    private static final int HARMONICS = 14;

    private final Generator room = new Generator(List.of(Voice.noise(-66)), Preset.RATE_HZ, Long.MAX_VALUE);
    private final double[] samples = new double[(int) end()];
    private final BitSet known = new BitSet();

    public DemoSound() {
        super("Sample", Preset.RATE_HZ, (long) (SECONDS * Preset.RATE_HZ));
    }

    @Override
    synchronized void render(long first, int count, double[][] into) {
        room.render(first, count, into);
        for (int n = 0, at = (int) first; n < count; n++, at++) {
            if (!known.get(at)) {
                samples[at] = valueAt(at / sampleRateHz());
                known.set(at);
            }
            into[0][n] += samples[at];
        }
    }

    private static double valueAt(double seconds) {
        double sum = sung(seconds - SUNG_FROM_SECONDS);
        for (int i = 0; i < STRINGS_HZ.length; i++) {
            sum += plucked(STRINGS_HZ[i], seconds - 0.05 - 0.35 * i);
        }
        return sum * Math.min(1, (SECONDS - seconds) / 0.2);
    }

    /** A stiff string: the partials are inharmonic (stretched), and the high ones decay fastest. */
    private static double plucked(double frequencyHz, double age) {
        double sum = 0;
        for (int h = 1; h <= HARMONICS && age > 0 && age * (2 + 0.5 * h) < 12; h++) {
            double hz = h * frequencyHz * Math.sqrt(1 + 1e-4 * h * h);
            sum += 0.25 / h * Math.sin(0.7 * h) * Math.exp(-(2 + 0.5 * h) * age) * Math.sin(2 * Math.PI * hz * age);
        }
        return sum * Math.min(1, age / 0.004);
    }

    private static double sung(double age) {
        double depth = 0.012 * Math.max(0, Math.min(1, age - 0.7));
        double phase = 2 * Math.PI * SUNG_HZ * (age + depth * Math.sin(2 * Math.PI * 5.5 * age) / (2 * Math.PI * 5.5));
        double sum = 0;
        for (int h = 1; h <= HARMONICS && age > 0; h++) {
            sum += 0.3
                    * (Math.pow(0.52, h - 1) + 0.06 * Math.exp(-0.5 * (h - 7) * (h - 7)))
                    * Math.sin(h * phase + h * h);
        }
        return sum * Math.min(1, age / 0.1);
    }
}
