package dev.interbin.engine.tracks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ends tracks at an onset, unless their partial goes on. The frames that overlap an onset hold both notes, and links
 * through them lead from a partial of the old note to any nearby one of the new. So each track is compared just before
 * and just after those frames.
 */
final class OnsetSplitter {
    /** There is an onset where the spectral flux peaks, and this share of the sound is new. Steady noise gives up to 0.1. */
    private static final double MIN_FLUX_SHARE = 0.15;

    /** A partial that comes out this much stronger was struck anew. */
    private static final double RESTRUCK_DB = 6;

    /** A partial's frequencies are watched this long on each side, which is a period of a vibrato. */
    private static final double COMPARED_SECONDS = 0.2;

    /** The frequencies on the two sides may be this far apart, besides what a glide accounts for. */
    private static final double TOLERANCE_BINS = 0.25;

    private final double frameSeconds;
    private final int halfFrameHops;
    private final int comparedHops;

    OnsetSplitter(double frameSeconds, int frameHops) {
        this.frameSeconds = frameSeconds;
        this.halfFrameHops = (frameHops + 1) / 2;
        this.comparedHops =
                (int) Math.min(8 * frameHops, Math.max(frameHops, COMPARED_SECONDS / frameSeconds * frameHops));
    }

    /** Returns how many slices it reads on each side of one. */
    int contextHops() {
        return 3 * halfFrameHops + comparedHops;
    }

    /** Cuts the tracks that do not go on, if there is an onset at one of the slices. */
    void splitAt(List<FrameNodes> frames, int index) {
        if (!isOnset(frames, index)) {
            return;
        }
        for (PeakNode node : frames.get(index).nodes) {
            if (node.hasLinks(-halfFrameHops)
                    && node.hasLinks(halfFrameHops)
                    && !continues(outsideOnset(node, -1), outsideOnset(node, 1))) {
                cut(node);
            }
        }
    }

    private boolean isOnset(List<FrameNodes> frames, int index) {
        SpectralFlux.Rise rise = frames.get(index).observation.rise;
        return rise.share() > MIN_FLUX_SHARE
                && frames
                        .subList(Math.max(0, index - halfFrameHops), Math.min(frames.size(), index + halfFrameHops + 1))
                        .stream()
                        .allMatch(frame -> frame.observation.rise.amount() <= rise.amount());
    }

    /** Returns the nearest measured node on one side whose frame does not overlap the onset. */
    private PeakNode outsideOnset(PeakNode node, int side) {
        PeakNode far = node.along(side * halfFrameHops);
        for (int hops = 0; hops < 2 * halfFrameHops && far.point.inferred(); hops++) {
            far = far.along(side);
        }
        return far;
    }

    private boolean continues(PeakNode before, PeakNode after) {
        // The level is taken over a frame, so that a partial may drop out for a moment and come back as it was.
        double levelDb = nodes(before, -2 * halfFrameHops)
                .mapToDouble(node -> node.levelDb)
                .max()
                .orElseThrow();
        if (after.levelDb > levelDb + RESTRUCK_DB) {
            return false;
        }
        DoubleSummaryStatistics earlier =
                nodes(before, -comparedHops).mapToDouble(PeakNode::hz).summaryStatistics();
        DoubleSummaryStatistics later =
                nodes(after, comparedHops).mapToDouble(PeakNode::hz).summaryStatistics();
        double direction = Math.signum(later.getAverage() - earlier.getAverage());
        double apartHz = Math.max(later.getMin() - earlier.getMax(), earlier.getMin() - later.getMax());
        // A glide counts if both sides have it, and for twice its rate, since it may be fastest in between.
        double glide = Math.max(
                0, Math.min(direction * before.slope(-2 * halfFrameHops), direction * after.slope(2 * halfFrameHops)));
        return apartHz < TOLERANCE_BINS / frameSeconds + 2 * glide * (after.seconds() - before.seconds());
    }

    /** Returns a node and those up to so many links on, or back if that is negative. */
    private static Stream<PeakNode> nodes(PeakNode from, int steps) {
        return Stream.iterate(from, node -> node.along(Integer.signum(steps))).limit(Math.abs(steps) + 1L);
    }

    /** Points that only bridged the gap between the two notes belong to neither. */
    private static void cut(PeakNode node) {
        PeakNode earlier = node.before;
        node.cutBefore();
        for (PeakNode loose = earlier; loose != null && loose.point.inferred(); loose = earlier) {
            earlier = loose.before;
            loose.cutBefore();
        }
        for (PeakNode loose = node; loose != null && loose.point.inferred(); ) {
            PeakNode later = loose.after;
            loose.cutAfter();
            loose = later;
        }
    }
}
