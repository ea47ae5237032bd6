package dev.interbin.formats;

import dev.interbin.analysis.Span;
import java.util.Comparator;
import java.util.List;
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

    /** Replaces tabs and line breaks in the name by spaces. */
    public TimeMarker {
        name = name.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").strip();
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
}
