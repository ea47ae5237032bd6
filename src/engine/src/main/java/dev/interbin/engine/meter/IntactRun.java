package dev.interbin.engine.meter;

import java.util.function.Consumer;

/**
 * Consecutive samples of which none is missing.
 *
 * @param from the first
 * @param to the one after the last
 */
public record IntactRun(long from, long to) {
    private static final int CHUNK = 1 << 16;

    /** Returns the longest run in a sound, which is empty if no sample is finite. */
    public static IntactRun longest(Signal sound) {
        return longest(sound, 0, sound.length());
    }

    static IntactRun longest(Signal sound, long from, long to) {
        IntactRun[] best = {new IntactRun(from, from)};
        forEach(sound, from, to, run -> best[0] = run.length() > best[0].length() ? run : best[0]);
        return best[0];
    }

    /** Hands out every run of a sound, in order. The action may read the sound too. */
    public static void forEach(Signal sound, Consumer<IntactRun> action) {
        forEach(sound, 0, sound.length(), action);
    }

    private static void forEach(Signal sound, long from, long to, Consumer<IntactRun> action) {
        long start = from;
        for (long first = from; first < to; first += CHUNK) {
            double[] samples =
                    sound.read(first, (int) Math.min(CHUNK, to - first)).clone();
            for (int n = 0; n < samples.length; n++) {
                if (!Double.isFinite(samples[n])) {
                    if (first + n > start) {
                        action.accept(new IntactRun(start, first + n));
                    }
                    start = first + n + 1;
                }
            }
        }
        if (to > start) {
            action.accept(new IntactRun(start, to));
        }
    }

    /** Returns the number of samples. */
    public long length() {
        return to - from;
    }

    /** Returns this part of a sound. */
    public Signal of(Signal sound) {
        return new Signal() {
            @Override
            public long length() {
                return to - from;
            }

            @Override
            public double[] read(long first, int count) {
                return sound.read(from + first, count);
            }
        };
    }
}
