package dev.interbin.engine.tracks;

import org.jspecify.annotations.Nullable;

/** A peak in a doubly linked chain of peaks from consecutive frames. A chain that lasts long enough becomes a track. */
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

    /** Whether it is part of a resolved crossing. */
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

    /** Links it to a later node, replacing any link that either had on that side. */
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

    /**
     * Returns the node {@code steps} links later, or earlier if that is negative; or the chain's end if it is shorter.
     */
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

    /** Returns the time between this node and {@code along(steps)}. */
    double spanSeconds(int steps) {
        return Math.abs(along(steps).seconds() - seconds());
    }

    /** Tells whether its chain goes on for {@code steps} links: forwards, or backwards if that is negative. */
    boolean hasLinks(int steps) {
        return spanSeconds(steps) > spanSeconds(steps - Integer.signum(steps));
    }

    /**
     * Returns the mean slope in Hz per second over {@code steps} links, or the peak's own glide if it has no link on
     * that side.
     */
    double slope(int steps) {
        PeakNode far = along(steps);
        return far.seconds() == seconds() ? glideHzPerSecond : (far.hz() - hz()) / (far.seconds() - seconds());
    }
}
