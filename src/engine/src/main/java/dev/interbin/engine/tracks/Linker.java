package dev.interbin.engine.tracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Links the nodes that continue one another best, judged by frequency, glide and level. */
final class Linker {
    /** A partial may change its glide unseen by this share of its frequency per second, as a wide vibrato does. */
    private static final double SWERVE_PER_SECOND = 1;

    /** A peak may also be off by so many of its own deviations, up to half a main lobe. */
    private static final double DEVIATIONS = 3;

    private static final double MOST_DOUBT_BINS = 2;

    /** So large a step in level counts as much as the largest step in frequency. */
    private static final double LEVEL_STEP_DB = 20;

    /** What a chain gains by having lasted a frame, so that a partial does not yield to a passing peak beside it. */
    private static final double SENIORITY = 0.25;

    private record Offer(Node from, Node to, int gap, double cost) {}

    private final double frameSeconds;
    private final int frameHops;

    Linker(double frameSeconds, int frameHops) {
        this.frameSeconds = frameSeconds;
        this.frameHops = frameHops;
    }

    /** Links the nodes of two neighbouring slices. */
    void link(Slice earlier, Slice later) {
        List<Offer> offers = new ArrayList<>();
        for (Node from : earlier.nodes) {
            offer(from, later, 0, offers);
        }
        accept(offers, List.of());
    }

    /** Links the chains that end in the first slice to those that begin in a later one. Each must outlast the gap. */
    void bridge(List<Slice> slices) {
        List<Offer> offers = new ArrayList<>();
        for (Node from : slices.get(0).nodes) {
            for (int gap = 1; from.after == null && gap + 1 < slices.size(); gap++) {
                offer(from, slices.get(gap + 1), gap, offers);
            }
        }
        offers.removeIf(offer -> !offer.from.lasts(-offer.gap) || !offer.to.lasts(offer.gap));
        accept(offers, slices);
    }

    private void offer(Node from, Slice slice, int gap, List<Offer> offers) {
        double seconds = slice.seconds - from.seconds();
        // The last peak before a gap is often a disturbed one, so there the chain says where it is heading.
        double glide = gap > 0
                ? from.course(-frameHops / 2)
                : from.glideHzPerSecond != 0 ? from.glideHzPerSecond : from.course(-1);
        double toleranceHz = 1 / frameSeconds + SWERVE_PER_SECOND * from.hz() * Math.min(seconds, frameSeconds / 2);
        double mostDoubtHz = MOST_DOUBT_BINS / frameSeconds;
        double credit = SENIORITY * Math.min(1, from.reachSeconds(-frameHops) / frameSeconds);
        for (Node to : slice.near(from.hz(), 2 * toleranceHz + mostDoubtHz + Math.abs(glide) * seconds)) {
            double rise = to.hz() - from.hz();
            double expected = (to.glideHzPerSecond != 0 ? (glide + to.glideHzPerSecond) / 2 : glide) * seconds;
            // A glide is less sure than a frequency, so a peak that stays in its place is a candidate too.
            double miss = Math.min(Math.abs(rise - expected), 2 * Math.abs(rise))
                    / (toleranceHz + Math.min(mostDoubtHz, DEVIATIONS * (from.sdHz + to.sdHz)));
            double step = (to.levelDb - from.levelDb) / LEVEL_STEP_DB;
            double cost = miss * miss + step * step;
            if (to.before == null && cost < 1) {
                offers.add(new Offer(from, to, gap, Math.sqrt(cost) + (double) gap / frameHops - credit));
            }
        }
    }

    private static void accept(List<Offer> offers, List<Slice> slices) {
        offers.sort(Comparator.comparingDouble(Offer::cost));
        for (Offer offer : offers) {
            if (offer.from.after == null && offer.to.before == null) {
                Slice.bridge(offer.from, offer.gap == 0 ? List.of() : slices.subList(1, offer.gap + 1), offer.to);
            }
        }
    }
}
