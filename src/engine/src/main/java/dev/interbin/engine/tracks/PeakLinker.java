package dev.interbin.engine.tracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Links the peaks of one frame to those of a later one, greedily by a cost from their frequency, glide and level. */
final class PeakLinker {
    /** The tolerance for an unpredicted glide, as in a wide vibrato: this share of the frequency per second. */
    private static final double GLIDE_TOLERANCE_PER_SECOND = 1;

    /** The tolerance also includes this many standard deviations of the peaks' frequencies, up to half a main lobe. */
    private static final double DEVIATIONS = 3;

    private static final double MAX_UNCERTAINTY_BINS = 2;

    /** A step in level of this size costs as much as a frequency error of the full tolerance. */
    private static final double LEVEL_STEP_DB = 20;

    /**
     * Subtracted from the cost for a chain that has lasted a frame, so that a partial is not displaced by a brief peak
     * beside it.
     */
    private static final double AGE_BONUS = 0.25;

    private record Link(PeakNode from, PeakNode to, int gap, double cost) {}

    private final double frameSeconds;
    private final int frameHops;

    PeakLinker(double frameSeconds, int frameHops) {
        this.frameSeconds = frameSeconds;
        this.frameHops = frameHops;
    }

    /** Links the nodes of two consecutive frames. */
    void link(FrameNodes earlier, FrameNodes later) {
        List<Link> candidates = new ArrayList<>();
        for (PeakNode from : earlier.nodes) {
            addCandidates(from, later, 0, candidates);
        }
        linkGreedily(candidates, List.of());
    }

    /**
     * Links the chains that end in the first frame to those that begin in a later one. Both must be at least as long as
     * the gap.
     */
    void bridgeGaps(List<FrameNodes> frames) {
        List<Link> candidates = new ArrayList<>();
        for (PeakNode from : frames.get(0).nodes) {
            for (int gap = 1; from.after == null && gap + 1 < frames.size(); gap++) {
                addCandidates(from, frames.get(gap + 1), gap, candidates);
            }
        }
        candidates.removeIf(link -> !link.from.hasLinks(-link.gap) || !link.to.hasLinks(link.gap));
        linkGreedily(candidates, frames);
    }

    private void addCandidates(PeakNode from, FrameNodes frame, int gap, List<Link> candidates) {
        double seconds = frame.seconds - from.seconds();
        // The last peak before a gap is often disturbed, so the glide is taken from the chain instead.
        double glide = gap > 0
                ? from.slope(-frameHops / 2)
                : from.glideHzPerSecond != 0 ? from.glideHzPerSecond : from.slope(-1);
        double toleranceHz =
                1 / frameSeconds + GLIDE_TOLERANCE_PER_SECOND * from.hz() * Math.min(seconds, frameSeconds / 2);
        double maxUncertaintyHz = MAX_UNCERTAINTY_BINS / frameSeconds;
        double credit = AGE_BONUS * Math.min(1, from.spanSeconds(-frameHops) / frameSeconds);
        for (PeakNode to : frame.near(from.hz(), 2 * toleranceHz + maxUncertaintyHz + Math.abs(glide) * seconds)) {
            double rise = to.hz() - from.hz();
            double expected = (to.glideHzPerSecond != 0 ? (glide + to.glideHzPerSecond) / 2 : glide) * seconds;
            // A glide is less certain than a frequency, so a peak at the same frequency is a candidate too.
            double miss = Math.min(Math.abs(rise - expected), 2 * Math.abs(rise))
                    / (toleranceHz + Math.min(maxUncertaintyHz, DEVIATIONS * (from.sdHz + to.sdHz)));
            double step = (to.levelDb - from.levelDb) / LEVEL_STEP_DB;
            double cost = miss * miss + step * step;
            if (to.before == null && cost < 1) {
                candidates.add(new Link(from, to, gap, Math.sqrt(cost) + (double) gap / frameHops - credit));
            }
        }
    }

    private static void linkGreedily(List<Link> candidates, List<FrameNodes> frames) {
        candidates.sort(Comparator.comparingDouble(Link::cost));
        for (Link link : candidates) {
            if (link.from.after == null && link.to.before == null) {
                FrameNodes.bridge(link.from, link.gap == 0 ? List.of() : frames.subList(1, link.gap + 1), link.to);
            }
        }
    }
}
