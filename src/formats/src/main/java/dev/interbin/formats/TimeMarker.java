package dev.interbin.formats;

import dev.interbin.analysis.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A named point or range in a sound.
 *
 * @param name its name, on one line; it may be empty
 * @param span its times, which are equal for a point
 */
public record TimeMarker(String name, Span span) {
    /** These limits bound the size of what is stored for a file. */
    public static final int MAX_PER_SOUND = 2000;

    public static final int MAX_NAME_LENGTH = 200;

    /** Replaces tabs and line breaks in the name by spaces, and rounds the times to the microseconds of a label file. */
    public TimeMarker {
        name = name.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").strip();
        span = new Span(Math.rint(1e6 * span.fromSeconds()) / 1e6, Math.rint(1e6 * span.toSeconds()) / 1e6);
    }

    public boolean isRange() {
        return !span.isOneFrame();
    }

    /** Returns markers in order of time, without repeats. */
    public static List<TimeMarker> sorted(Stream<TimeMarker> markers) {
        return markers.distinct()
                .sorted(Comparator.<TimeMarker>comparingDouble(marker -> marker.span.fromSeconds())
                        .thenComparingDouble(marker -> marker.span.toSeconds())
                        .thenComparing(TimeMarker::name))
                .toList();
    }

    /**
     * Returns this marker on the time axis of an excerpt, or empty if it lies outside. A range is cut to the excerpt.
     * For example, a marker at 3 s is at 2 s in an excerpt that starts at 2 s and plays at half speed.
     *
     * @param part the excerpt's times in the whole sound
     * @param speed the excerpt's speed, where 1 is the original
     */
    public Optional<TimeMarker> within(Span part, double speed) {
        double from = Math.max(span.fromSeconds(), part.fromSeconds()) - part.fromSeconds();
        double to = Math.min(span.toSeconds(), part.toSeconds()) - part.fromSeconds();
        return (isRange() ? to > from : to == from)
                ? Optional.of(new TimeMarker(name, new Span(from / speed, to / speed)))
                : Optional.empty();
    }
}
