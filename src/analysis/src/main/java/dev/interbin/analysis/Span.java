package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

/**
 * The part of a recording to analyse: the whole frames between two times, or one frame if the times are equal.
 *
 * @param fromSeconds where it begins
 * @param toSeconds where it ends, which may be infinite
 */
public record Span(double fromSeconds, double toSeconds) {
    public static final Span WHOLE = new Span(0, Double.POSITIVE_INFINITY);

    public Span {
        if (!(fromSeconds >= 0 && Double.isFinite(fromSeconds))) {
            throw new IllegalArgumentException(tr("a time must be 0 seconds or more, not {0}", fromSeconds));
        }
        if (!(toSeconds >= fromSeconds)) {
            throw new IllegalArgumentException("the end must not come before the start");
        }
    }

    /** Returns the one frame that is centred on a time. */
    public static Span at(double seconds) {
        return new Span(seconds, seconds);
    }

    public boolean isOneFrame() {
        return fromSeconds == toSeconds;
    }
}
