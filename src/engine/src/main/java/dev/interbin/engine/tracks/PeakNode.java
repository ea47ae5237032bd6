package dev.interbin.engine.tracks;

import org.jspecify.annotations.Nullable;

/** A point whose track is not settled yet, with its links to the frames before and after. */
final class PeakNode {
    final TrackPoint point;
    final double levelDb;
    final double glideHzPerSecond;

    /** The standard deviation of its frequency, or 0 if that is not known. */
    final double sdHz;

    @Nullable
    PeakNode before;

    @Nullable
    PeakNode after;

    /** Its track's number, or 0 while it has none. */
    int track;

    /** Whether it lies on the way through a crossing. */
    boolean crossing;

    PeakNode(TrackPoint point, double glideHzPerSecond, double sdHz) {
        this.sdHz = sdHz;
        this.point = point;
        this.levelDb = point.magnitudeDbfs();
        this.glideHzPerSecond = glideHzPerSecond;
    }

    double hz() {
        return point.frequencyHz();
    }

    double seconds() {
        return point.timeSeconds();
    }

    /** Links it to a later one, in place of the links that either had. */
    void link(PeakNode later) {
        cutAfter();
        later.cutBefore();
        after = later;
        later.before = this;
    }

    void cutAfter() {
        if (after != null) {
            after.before = null;
            after = null;
        }
    }

    void cutBefore() {
        if (before != null) {
            before.cutAfter();
        }
    }

    /** Returns the node so many links on, or back if that is negative; or the last that there is. */
    PeakNode along(int steps) {
        PeakNode node = this;
        for (int left = Math.abs(steps); left > 0; left--) {
            PeakNode next = steps < 0 ? node.before : node.after;
            if (next == null) {
                break;
            }
            node = next;
        }
        return node;
    }

    /** Returns how long its chain lasts within so many links. */
    double spanSeconds(int steps) {
        return Math.abs(along(steps).seconds() - seconds());
    }

    /** Tells whether its chain has so many more links. */
    boolean hasLinks(int steps) {
        return spanSeconds(steps) > spanSeconds(steps - Integer.signum(steps));
    }

    /** Returns the mean glide over so many links, or its own if it has none. */
    double slope(int steps) {
        PeakNode far = along(steps);
        return far.seconds() == seconds() ? glideHzPerSecond : (far.hz() - hz()) / (far.seconds() - seconds());
    }
}
