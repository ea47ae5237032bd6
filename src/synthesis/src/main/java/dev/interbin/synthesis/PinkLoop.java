package dev.interbin.synthesis;

import dev.interbin.engine.meter.PinkNoise;
import org.jspecify.annotations.Nullable;

/** One period of pink noise, about twelve seconds long, which loops seamlessly. */
final class PinkLoop {
    private static final double MIN_SECONDS = 10;
    private static final int MAX_SAMPLES = 1 << 21;
    private static final double MIN_RATE_HZ = 32;

    /** A new generator is created whenever a tone changes, so the last loop is cached. */
    private static volatile @Nullable PinkLoop last;

    private final double rateHz;
    private final double[] samples;

    private PinkLoop(double rateHz) {
        this.rateHz = rateHz;
        int length = (int) Math.min(MAX_SAMPLES, 2 * Long.highestOneBit((long) (MIN_SECONDS * rateHz)));
        this.samples = rateHz < MIN_RATE_HZ ? new double[1] : PinkNoise.period(length, rateHz, 1);
    }

    static PinkLoop at(double rateHz) {
        PinkLoop loop = last;
        if (loop == null || loop.rateHz != rateHz) {
            loop = new PinkLoop(rateHz);
            last = loop;
        }
        return loop;
    }

    void add(double amplitude, long first, double[] into, int count) {
        for (int n = 0; n < count; n++) {
            into[n] += amplitude * samples[(int) (first + n) & (samples.length - 1)];
        }
    }
}
