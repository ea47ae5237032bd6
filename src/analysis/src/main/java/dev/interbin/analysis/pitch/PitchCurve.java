package dev.interbin.analysis.pitch;

import dev.interbin.engine.music.Pitch;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A pitch curve, for drawing and lookup. A point takes 20 bytes, so an hour takes 7 MB. Immutable: it
 * shares its builder's array, but the builder only appends.
 */
public final class PitchCurve {
    public static final PitchCurve EMPTY = new Builder().build();

    private static final int VALUES = 5;

    /** The bits of a point's last value. */
    private static final int ATTACK = 1;

    private static final int POLYPHONIC = 2;

    private final long firstPoint;
    private final float[] values;
    private final int size;

    private PitchCurve(long firstPoint, float[] values, int size) {
        this.firstPoint = firstPoint;
        this.values = values;
        this.size = size;
    }

    public int size() {
        return size;
    }

    public double seconds(int index) {
        return (double) (firstPoint + index) / Pitch.PER_SECOND;
    }

    /** Returns the index of the point nearest to a time, clamped to between 0 and {@link #size}. */
    public int indexAt(double seconds) {
        return (int) Math.max(0, Math.min(size, Math.round(seconds * Pitch.PER_SECOND) - firstPoint));
    }

    /** Returns NaN where there is no pitch. */
    public double frequencyHz(int index) {
        return values[VALUES * index];
    }

    /** Returns the points from one time up to, but not including, another. */
    List<Pitch> between(double fromSeconds, double toSeconds) {
        return IntStream.range(indexAt(fromSeconds), indexAt(toSeconds))
                .mapToObj(i -> new Pitch(
                        seconds(i),
                        optional(frequencyHz(i)),
                        values[VALUES * i + 1],
                        values[VALUES * i + 2],
                        optional(values[VALUES * i + 3]),
                        ((int) values[VALUES * i + 4] & ATTACK) != 0,
                        ((int) values[VALUES * i + 4] & POLYPHONIC) != 0))
                .toList();
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Collects consecutive points. */
    static final class Builder {
        private long firstPoint;
        private float[] values = new float[1024 * VALUES];
        private int size;

        void add(Pitch pitch) {
            firstPoint = size == 0 ? Math.round(pitch.timeSeconds() * Pitch.PER_SECOND) : firstPoint;
            if (VALUES * size == values.length) {
                values = Arrays.copyOf(values, 2 * values.length);
            }
            values[VALUES * size] = (float) pitch.frequencyHz().orElse(Double.NaN);
            values[VALUES * size + 1] = (float) pitch.confidence();
            values[VALUES * size + 2] = (float) pitch.levelDbfs();
            values[VALUES * size + 3] = (float) pitch.inharmonicity().orElse(Double.NaN);
            values[VALUES * size++ + 4] = (pitch.attack() ? ATTACK : 0) | (pitch.polyphonic() ? POLYPHONIC : 0);
        }

        int size() {
            return size;
        }

        PitchCurve build() {
            return new PitchCurve(firstPoint, values, size);
        }
    }
}
