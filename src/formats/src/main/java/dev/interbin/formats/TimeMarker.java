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

    /** Returns the marker in a sound that is a span of this one, played at a speed. It is cut to the span, or left out. */
    public Optional<TimeMarker> within(Span part, double speed) {
        double from = Math.max(span.fromSeconds(), part.fromSeconds()) - part.fromSeconds();
        double to = Math.min(span.toSeconds(), part.toSeconds()) - part.fromSeconds();
        return (isRange() ? to > from : to == from)
                ? Optional.of(new TimeMarker(name, new Span(from / speed, to / speed)))
                : Optional.empty();
    }
}
