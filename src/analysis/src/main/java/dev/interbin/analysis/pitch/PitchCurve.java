package dev.interbin.analysis.pitch;

import dev.interbin.analysis.Driver;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A pitch curve and its notes, for drawing and lookup. A point takes 16 bytes, so an hour takes 6 MB. Immutable: it
 * shares its builder's array, but the builder only appends.
 */
public final class PitchCurve {
    public static final PitchCurve EMPTY = new Builder().build(List.of());

    private static final int VALUES = 4;

    private final long firstPoint;
    private final float[] values;
    private final int size;
    private final List<PlayedNote> notes;

    private PitchCurve(long firstPoint, float[] values, int size, List<PlayedNote> notes) {
        this.firstPoint = firstPoint;
        this.values = values;
        this.size = size;
        this.notes = List.copyOf(notes);
    }

    /** Tracks the pitch of a recording, and passes the partial curve to {@code soFar} as it grows. */
    public static PitchCurve of(Driver driver, PitchRange range, Consumer<PitchCurve> soFar) throws IOException {
        Builder builder = new Builder();
        List<PlayedNote> notes = new ArrayList<>();
        NoteFinder finder = new NoteFinder(notes::add);
        PitchFeed.follow(driver, range, points -> {
            int before = builder.size;
            points.forEach(finder.andThen(builder::add));
            // Only after each 10% of growth, so that a long file is not redrawn thousands of times.
            if ((int) (10 * Math.log1p(builder.size)) > (int) (10 * Math.log1p(before))) {
                soFar.accept(builder.build(notes));
            }
        });
        finder.finish();
        return builder.build(notes);
    }

    public int size() {
        return size;
    }

    public List<PlayedNote> notes() {
        return notes;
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
                        optional(values[VALUES * i + 3])))
                .toList();
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the index of the first note that ends after a time, or the number of notes if none does. */
    public int firstNoteAfter(double seconds) {
        int low = 0;
        int high = notes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (notes.get(middle).endSeconds() > seconds) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public Optional<PlayedNote> noteAt(double seconds) {
        int index = firstNoteAfter(seconds);
        return index < notes.size() && notes.get(index).startSeconds() <= seconds
                ? Optional.of(notes.get(index))
                : Optional.empty();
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
            values[VALUES * size++ + 3] = (float) pitch.inharmonicity().orElse(Double.NaN);
        }

        PitchCurve build(List<PlayedNote> notes) {
            return new PitchCurve(firstPoint, values, size, notes);
        }
    }
}
