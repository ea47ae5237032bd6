package dev.interbin.engine.tracks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Tracks two partials through the frames in which their frequencies cross. Those frames show one peak, or several that
 * belong to neither partial, so frame-to-frame linking is as likely to swap the two as not. Each partial is therefore
 * extrapolated to the other side of the crossing, and linked to the matching peak there.
 */
final class CrossingResolver {
    /**
     * Partials closer than this disturb each other's peaks: the main lobes of a Hann window, and one more bin on each
     * side.
     */
    private static final double NEAR_BINS = 6;

    /**
     * A peak continues a partial if its slope and frequency are off by less than this share of the difference between
     * the two partials.
     */
    private static final double SLOPE_TOLERANCE = 0.25;

    private static final double LEVEL_TOLERANCE_DB = 10;

    /** A peak inside the crossing is kept as measured if it lies this close to the interpolated path. */
    private static final double ON_PATH_BINS = 0.1;

    private static final double ON_PATH_DB = 0.5;

    private final double frameSeconds;
    private final int frameHops;

    CrossingResolver(double frameSeconds, int frameHops) {
        this.frameSeconds = frameSeconds;
        this.frameHops = frameHops;
    }

    /** Resolves the crossings that begin in the first frame and end in one of the others. */
    void resolve(List<FrameNodes> frames) {
        List<PeakNode> established = frames.get(0).nodes.stream()
                .filter(node -> node.hasLinks(-frameHops))
                .toList();
        double[] slopes =
                established.stream().mapToDouble(node -> node.slope(-frameHops)).toArray();
        double steepest = Arrays.stream(slopes).map(Math::abs).max().orElse(0);
        for (int i = 0; i < slopes.length; i++) {
            for (int j = i + 1; j < slopes.length; j++) {
                double apartHz = established.get(j).hz() - established.get(i).hz();
                double closing = slopes[i] - slopes[j];
                if (apartHz > interferenceHz(2 * steepest)) {
                    break;
                }
                if (closing > 0
                        && apartHz < interferenceHz(closing)
                        && !established.get(i).crossing
                        && !established.get(j).crossing) {
                    resolvePair(established.get(i), established.get(j), closing, frames);
                }
            }
        }
    }

    private double interferenceHz(double closingHzPerSecond) {
        return NEAR_BINS / frameSeconds + closingHzPerSecond * frameSeconds;
    }

    private void resolvePair(PeakNode rising, PeakNode falling, double closing, List<FrameNodes> frames) {
        double apartHz = falling.hz() - rising.hz();
        double mirror = rising.seconds() + 2 * apartHz / closing;
        if (mirror > frames.get(frames.size() - 1).seconds) {
            return;
        }
        for (int at = 2; at < frames.size() && frames.get(at).seconds < mirror + frameSeconds; at++) {
            FrameNodes frame = frames.get(at);
            if (frame.seconds >= mirror) {
                Optional<PeakNode> upper = continuation(rising, frame, closing, apartHz);
                Optional<PeakNode> lower = continuation(falling, frame, closing, apartHz);
                if (upper.isPresent()
                        && lower.isPresent()
                        && upper.get().hz() > lower.get().hz()) {
                    List<FrameNodes> between = frames.subList(1, at);
                    Arc up = new Arc(rising.point, upper.get().point);
                    Arc down = new Arc(falling.point, lower.get().point);
                    linkThrough(rising, between, upper.get());
                    linkThrough(falling, between, lower.get());
                    removeArtefacts(between, up);
                    removeArtefacts(between, down);
                    return;
                }
            }
        }
    }

    private Optional<PeakNode> continuation(PeakNode from, FrameNodes frame, double closing, double apartHz) {
        double seconds = frame.seconds - from.seconds();
        double slope = from.slope(-frameHops);
        return frame.near(from.hz() + slope * seconds, apartHz).stream()
                .filter(to -> to.hasLinks(frameHops) && Math.abs(to.levelDb - from.levelDb) < LEVEL_TOLERANCE_DB)
                .filter(to -> Math.abs(to.slope(frameHops) - slope) < SLOPE_TOLERANCE * closing)
                .filter(to -> Math.abs(to.hz() - from.hz() - (slope + to.slope(frameHops)) / 2 * seconds)
                        < SLOPE_TOLERANCE * apartHz)
                .max(Comparator.comparingDouble(to -> to.levelDb));
    }

    /**
     * Links two nodes across a crossing, through measured peaks where they lie on the path and inferred ones elsewhere.
     */
    private void linkThrough(PeakNode from, List<FrameNodes> between, PeakNode to) {
        PeakNode last = from;
        int passed = 0;
        from.crossing = true;
        for (int at = 0; at < between.size(); at++) {
            TrackPoint expected = new Arc(last.point, to.point).at(between.get(at).seconds);
            Optional<PeakNode> measured =
                    between.get(at).near(expected.frequencyHz(), ON_PATH_BINS / frameSeconds).stream()
                            .filter(node ->
                                    !node.crossing && Math.abs(node.levelDb - expected.magnitudeDbfs()) < ON_PATH_DB)
                            .findFirst();
            if (measured.isPresent()) {
                FrameNodes.bridge(last, between.subList(passed, at), measured.get());
                last = measured.get();
                last.crossing = true;
                passed = at + 1;
            }
        }
        FrameNodes.bridge(last, between.subList(passed, between.size()), to);
    }

    /**
     * Removes the spurious peaks that the crossing caused. A third partial is kept, since it extends beyond the
     * crossing.
     */
    private void removeArtefacts(List<FrameNodes> between, Arc arc) {
        double start = between.get(0).seconds;
        double end = between.get(between.size() - 1).seconds;
        for (FrameNodes frame : between) {
            frame.near(arc.at(frame.seconds).frequencyHz(), NEAR_BINS / frameSeconds)
                    .removeIf(node -> {
                        boolean passing = !node.crossing
                                && node.along(-between.size()).seconds() >= start
                                && node.along(between.size()).seconds() <= end;
                        if (passing) {
                            node.cutBefore();
                            node.cutAfter();
                        }
                        return passing;
                    });
        }
    }
}
