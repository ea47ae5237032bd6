package dev.interbin.engine.tracks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ends tracks at an onset, unless their partial goes on. The frames that overlap an onset hold both notes, and links
 * through them lead from a partial of the old note to any nearby one of the new. So each track is compared just before
 * and just after those frames.
 */
final class OnsetCutter {
    /** There is an onset where the spectral flux peaks, and this share of the sound is new. Steady noise gives up to 0.1. */
    private static final double NEW_SHARE = 0.15;

    /** A partial that comes out this much stronger was struck anew. */
    private static final double RESTRUCK_DB = 6;

    /** A partial's frequencies are watched this long on each side, which is a period of a vibrato. */
    private static final double WATCHED_SECONDS = 0.2;

    /** The frequencies on the two sides may be this far apart, besides what a glide accounts for. */
    private static final double TOLERANCE_BINS = 0.25;

    private final double frameSeconds;
    private final int halfFrameHops;
    private final int watchedHops;

    OnsetCutter(double frameSeconds, int frameHops) {
        this.frameSeconds = frameSeconds;
        this.halfFrameHops = (frameHops + 1) / 2;
        this.watchedHops =
                (int) Math.min(8 * frameHops, Math.max(frameHops, WATCHED_SECONDS / frameSeconds * frameHops));
    }

    /** Returns how many slices it reads on each side of one. */
    int reachHops() {
        return 3 * halfFrameHops + watchedHops;
    }

    /** Cuts the tracks that do not go on, if there is an onset at one of the slices. */
    void cutAt(List<Slice> slices, int index) {
        if (!isOnset(slices, index)) {
            return;
        }
        for (Node node : slices.get(index).nodes) {
            if (node.lasts(-halfFrameHops)
                    && node.lasts(halfFrameHops)
                    && !goesOn(outsideOnset(node, -1), outsideOnset(node, 1))) {
                cut(node);
            }
        }
    }

    private boolean isOnset(List<Slice> slices, int index) {
        SpectralFlux.Rise rise = slices.get(index).observation.rise;
        return rise.share() > NEW_SHARE
                && slices
                        .subList(Math.max(0, index - halfFrameHops), Math.min(slices.size(), index + halfFrameHops + 1))
                        .stream()
                        .allMatch(slice -> slice.observation.rise.amount() <= rise.amount());
    }

    /** Returns the nearest measured node on one side whose frame does not overlap the onset. */
    private Node outsideOnset(Node node, int side) {
        Node far = node.along(side * halfFrameHops);
        for (int hops = 0; hops < 2 * halfFrameHops && far.point.inferred(); hops++) {
            far = far.along(side);
        }
        return far;
    }

    private boolean goesOn(Node before, Node after) {
        // The level is taken over a frame, so that a partial may drop out for a moment and come back as it was.
        double levelDb = nodes(before, -2 * halfFrameHops)
                .mapToDouble(node -> node.levelDb)
                .max()
                .orElseThrow();
        if (after.levelDb > levelDb + RESTRUCK_DB) {
            return false;
        }
        DoubleSummaryStatistics earlier =
                nodes(before, -watchedHops).mapToDouble(Node::hz).summaryStatistics();
        DoubleSummaryStatistics later =
                nodes(after, watchedHops).mapToDouble(Node::hz).summaryStatistics();
        double direction = Math.signum(later.getAverage() - earlier.getAverage());
        double apartHz = Math.max(later.getMin() - earlier.getMax(), earlier.getMin() - later.getMax());
        // A glide counts if both sides have it, and for twice its rate, since it may be fastest in between.
        double glide = Math.max(
                0,
                Math.min(direction * before.course(-2 * halfFrameHops), direction * after.course(2 * halfFrameHops)));
        return apartHz < TOLERANCE_BINS / frameSeconds + 2 * glide * (after.seconds() - before.seconds());
    }

    /** Returns a node and those up to so many links on, or back if that is negative. */
    private static Stream<Node> nodes(Node from, int steps) {
        return Stream.iterate(from, node -> node.along(Integer.signum(steps))).limit(Math.abs(steps) + 1L);
    }

    /** Points that only bridged the gap between the two notes belong to neither. */
    private static void cut(Node node) {
        Node earlier = node.before;
        node.cutBefore();
        for (Node loose = earlier; loose != null && loose.point.inferred(); loose = earlier) {
            earlier = loose.before;
            loose.cutBefore();
        }
        for (Node loose = node; loose != null && loose.point.inferred(); ) {
            Node later = loose.after;
            loose.cutAfter();
            loose = later;
        }
    }
}
