package dev.interbin.engine.tracks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Leads two partials through the frames in which they cross. Those frames show one peak, or several that are neither
 * partial, and links from frame to frame would as likely turn both back. So the two are looked for where their courses
 * come out on the other side, and are joined to what is found there.
 */
final class Crossings {
    /** Partials this near disturb each other's peaks: the main lobes of a Hann window, and one more bin on each side. */
    private static final double NEAR_BINS = 6;

    /** A partial is the same one if its course is off by less than this share of what tells the two apart. */
    private static final double SAME_COURSE = 0.25;

    private static final double SAME_LEVEL_DB = 10;

    /** A peak on the way is taken as measured if it lies this close to the course. */
    private static final double ON_COURSE_BINS = 0.1;

    private static final double ON_COURSE_DB = 0.5;

    private final double frameSeconds;
    private final int frameHops;

    Crossings(double frameSeconds, int frameHops) {
        this.frameSeconds = frameSeconds;
        this.frameHops = frameHops;
    }

    /** Resolves the crossings that begin in the first slice and end in one of the others. */
    void resolve(List<Slice> slices) {
        List<Node> settled = slices.get(0).nodes.stream()
                .filter(node -> node.lasts(-frameHops))
                .toList();
        double[] courses =
                settled.stream().mapToDouble(node -> node.course(-frameHops)).toArray();
        double steepest = Arrays.stream(courses).map(Math::abs).max().orElse(0);
        for (int i = 0; i < courses.length; i++) {
            for (int j = i + 1; j < courses.length; j++) {
                double apartHz = settled.get(j).hz() - settled.get(i).hz();
                double closing = courses[i] - courses[j];
                if (apartHz > reachHz(2 * steepest)) {
                    break;
                }
                if (closing > 0 && apartHz < reachHz(closing) && !settled.get(i).crossing && !settled.get(j).crossing) {
                    follow(settled.get(i), settled.get(j), closing, slices);
                }
            }
        }
    }

    private double reachHz(double closingHzPerSecond) {
        return NEAR_BINS / frameSeconds + closingHzPerSecond * frameSeconds;
    }

    private void follow(Node rising, Node falling, double closing, List<Slice> slices) {
        double apartHz = falling.hz() - rising.hz();
        double mirror = rising.seconds() + 2 * apartHz / closing;
        if (mirror > slices.get(slices.size() - 1).seconds) {
            return;
        }
        for (int at = 2; at < slices.size() && slices.get(at).seconds < mirror + frameSeconds; at++) {
            Slice slice = slices.get(at);
            if (slice.seconds >= mirror) {
                Optional<Node> upper = emerging(rising, slice, closing, apartHz);
                Optional<Node> lower = emerging(falling, slice, closing, apartHz);
                if (upper.isPresent()
                        && lower.isPresent()
                        && upper.get().hz() > lower.get().hz()) {
                    List<Slice> between = slices.subList(1, at);
                    Arc up = new Arc(rising.point, upper.get().point);
                    Arc down = new Arc(falling.point, lower.get().point);
                    lead(rising, between, upper.get());
                    lead(falling, between, lower.get());
                    clear(between, up);
                    clear(between, down);
                    return;
                }
            }
        }
    }

    private Optional<Node> emerging(Node from, Slice slice, double closing, double apartHz) {
        double seconds = slice.seconds - from.seconds();
        double course = from.course(-frameHops);
        return slice.near(from.hz() + course * seconds, apartHz).stream()
                .filter(to -> to.lasts(frameHops) && Math.abs(to.levelDb - from.levelDb) < SAME_LEVEL_DB)
                .filter(to -> Math.abs(to.course(frameHops) - course) < SAME_COURSE * closing)
                .filter(to -> Math.abs(to.hz() - from.hz() - (course + to.course(frameHops)) / 2 * seconds)
                        < SAME_COURSE * apartHz)
                .max(Comparator.comparingDouble(to -> to.levelDb));
    }

    private void lead(Node from, List<Slice> between, Node to) {
        Node last = from;
        int passed = 0;
        from.crossing = true;
        for (int at = 0; at < between.size(); at++) {
            TrackPoint due = new Arc(last.point, to.point).at(between.get(at).seconds);
            Optional<Node> measured = between.get(at).near(due.frequencyHz(), ON_COURSE_BINS / frameSeconds).stream()
                    .filter(node -> !node.crossing && Math.abs(node.levelDb - due.magnitudeDbfs()) < ON_COURSE_DB)
                    .findFirst();
            if (measured.isPresent()) {
                Slice.bridge(last, between.subList(passed, at), measured.get());
                last = measured.get();
                last.crossing = true;
                passed = at + 1;
            }
        }
        Slice.bridge(last, between.subList(passed, between.size()), to);
    }

    /** Removes the other peaks that the two partials made, but not a third partial, which lasts beyond the crossing. */
    private void clear(List<Slice> between, Arc arc) {
        double start = between.get(0).seconds;
        double end = between.get(between.size() - 1).seconds;
        for (Slice slice : between) {
            slice.near(arc.at(slice.seconds).frequencyHz(), NEAR_BINS / frameSeconds)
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
