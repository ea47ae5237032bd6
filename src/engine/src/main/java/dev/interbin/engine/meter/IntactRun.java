package dev.interbin.engine.meter;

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
        IntactRun best = new IntactRun(from, from);
        long start = from;
        for (long first = from; first < to; first += CHUNK) {
            double[] samples = sound.read(first, (int) Math.min(CHUNK, to - first));
            for (int n = 0; n < samples.length; n++) {
                if (!Double.isFinite(samples[n])) {
                    best = first + n - start > best.length() ? new IntactRun(start, first + n) : best;
                    start = first + n + 1;
                }
            }
        }
        return to - start > best.length() ? new IntactRun(start, to) : best;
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
