package dev.interbin.engine.tracks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One partial from its beginning to its end. Immutable. */
public final class PartialTrack {
    private static final int FIELDS = 4;

    private final int number;
    private final double[] values;
    private final BitSet inferred;

    private PartialTrack(int number, double[] values, BitSet inferred) {
        this.number = number;
        this.values = values;
        this.inferred = inferred;
    }

    /** Returns its number. */
    public int number() {
        return number;
    }

    /** Returns how many points it has: at least one. */
    public int size() {
        return values.length / FIELDS;
    }

    /** Returns a point; they are in order of time. */
    public TrackPoint point(int index) {
        int at = FIELDS * index;
        return new TrackPoint(number, values[at], values[at + 1], values[at + 2], values[at + 3], inferred.get(index));
    }

    /** Returns all points. */
    public Stream<TrackPoint> points() {
        return IntStream.range(0, size()).mapToObj(this::point);
    }

    /** Returns the time of its first point. */
    public double startSeconds() {
        return values[0];
    }

    /** Returns the time of its last point. */
    public double endSeconds() {
        return values[values.length - FIELDS];
    }

    /** Returns the index of the last point that is not after a time, or −1. */
    public int indexAt(double seconds) {
        int low = -1;
        int high = size();
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (values[FIELDS * middle] <= seconds) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the frequency at a time, on the straight line between the points around it, or that of the nearer end. */
    public double frequencyHzAt(double seconds) {
        int at = FIELDS * Math.max(0, indexAt(seconds));
        return seconds <= values[0] || at + FIELDS == values.length
                ? values[at + 1]
                : values[at + 1]
                        + (values[at + FIELDS + 1] - values[at + 1])
                                * (seconds - values[at])
                                / (values[at + FIELDS] - values[at]);
    }

    /**
     * Returns the frequency of its sustained part: the median of its points, weighted by amplitude. A short attack or a
     * faint tail does not move it, and under a vibrato it is the centre.
     */
    public double medianFrequencyHz() {
        List<TrackPoint> rising = points().sorted(Comparator.comparingDouble(TrackPoint::frequencyHz))
                .toList();
        double rest = rising.stream().mapToDouble(TrackPoint::amplitude).sum() / 2;
        int index = 0;
        while (index < rising.size() - 1 && rest > rising.get(index).amplitude()) {
            rest -= rising.get(index++).amplitude();
        }
        return rising.get(index).frequencyHz();
    }

    /** Gathers points into tracks, by their track numbers. */
    public static final class Collector {
        private final Map<Integer, Builder> tracks = new TreeMap<>();

        /** Creates one that has no points. */
        public Collector() {}

        /** Adds a point to its track, in any order. */
        public void add(TrackPoint point) {
            tracks.computeIfAbsent(point.track(), number -> new Builder()).add(point);
        }

        /**
         * Returns the tracks so far, by rising number.
         *
         * @throws IllegalArgumentException if a track has two points at one time
         */
        public List<PartialTrack> tracks() {
            return tracks.entrySet().stream()
                    .map(entry -> entry.getValue().track(entry.getKey()))
                    .toList();
        }
    }

    private static final class Builder {
        private final BitSet inferred = new BitSet(0);
        private double[] values = new double[FIELDS];
        private int filled;
        private boolean ordered = true;

        PartialTrack track(int number) {
            PartialTrack track = new PartialTrack(number, Arrays.copyOf(values, filled), (BitSet) inferred.clone());
            if (ordered) {
                return track;
            }
            Builder sorted = new Builder();
            track.points()
                    .sorted(Comparator.comparingDouble(TrackPoint::timeSeconds))
                    .forEach(point -> {
                        sorted.add(point);
                        if (!sorted.ordered) {
                            throw new IllegalArgumentException(
                                    "a track has two points at " + point.timeSeconds() + " s");
                        }
                    });
            return sorted.track(number);
        }

        void add(TrackPoint point) {
            ordered &= filled == 0 || point.timeSeconds() > values[filled - FIELDS];
            values = filled < values.length ? values : Arrays.copyOf(values, 2 * filled);
            inferred.set(filled / FIELDS, point.inferred());
            values[filled++] = point.timeSeconds();
            values[filled++] = point.frequencyHz();
            values[filled++] = point.amplitude();
            values[filled++] = point.phaseRad();
        }
    }
}
