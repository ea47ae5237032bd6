package dev.interbin.engine.tracks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * Splits tracks at a note onset, unless their partial continues through it. The frames that overlap an onset hold both
 * notes, so linking can lead from a partial of the old note to any nearby partial of the new one. Each track is
 * therefore compared just before and just after those frames.
 */
final class OnsetSplitter {
    /**
     * An onset is a local maximum of the spectral flux at which this share of the magnitude is new. Steady noise gives
     * up to 0.1.
     */
    private static final double MIN_FLUX_SHARE = 0.15;

    /** A partial that is this much stronger after the onset has been struck again. */
    private static final double RESTRUCK_DB = 6;

    /** The frequency ranges are compared over this time on each side, which is one period of a vibrato. */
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

    /** Returns how many frames it reads on each side of an onset. */
    int contextHops() {
        return 3 * halfFrameHops + comparedHops;
    }

    /** Splits the tracks that do not continue, if there is an onset in the frame at {@code index}. */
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

    /** Returns a node and the next {@code steps} nodes of its chain, or the previous ones if that is negative. */
    private static Stream<PeakNode> nodes(PeakNode from, int steps) {
        return Stream.iterate(from, node -> node.along(Integer.signum(steps))).limit(Math.abs(steps) + 1L);
    }

    /** Cuts the chain before a node, and unlinks the inferred points around the cut, which belong to neither note. */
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
