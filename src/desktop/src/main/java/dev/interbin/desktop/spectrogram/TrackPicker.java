package dev.interbin.desktop.spectrogram;

import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Hit testing: finds the tracks that are drawn at a point or within a rectangle.
 *
 * @param tracks those to choose from
 * @param grid where they are drawn
 */
record TrackPicker(List<PartialTrack> tracks, Grid grid) {
    private static final int REACH_PIXELS = 5;

    Optional<PartialTrack> nearest(double x, double y) {
        return tracks.stream()
                .filter(track -> distance(track, x, y) <= REACH_PIXELS)
                .min(Comparator.comparingDouble(track -> distance(track, x, y)));
    }

    private double distance(PartialTrack track, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        if (track.endSeconds() >= grid.valueX(x - REACH_PIXELS)
                && track.startSeconds() <= grid.valueX(x + REACH_PIXELS)) {
            for (int step = -2 * REACH_PIXELS; step <= 2 * REACH_PIXELS; step++) {
                double seconds =
                        Math.max(track.startSeconds(), Math.min(track.endSeconds(), grid.valueX(x + step / 2.0)));
                least = Math.min(least, Math.hypot(grid.x(seconds) - x, grid.y(track.frequencyHzAt(seconds)) - y));
            }
        }
        return least;
    }

    /** Returns those that pass through a box. */
    List<PartialTrack> within(Box box) {
        return tracks.stream().filter(track -> passes(track, box)).toList();
    }

    private boolean passes(PartialTrack track, Box box) {
        double from = Math.max(track.startSeconds(), grid.valueX(box.x()));
        double to = Math.min(track.endSeconds(), grid.valueX(box.right()));
        if (from > to) {
            return false;
        }
        DoubleSummaryStatistics hertz = DoubleStream.concat(
                        DoubleStream.of(track.frequencyHzAt(from), track.frequencyHzAt(to)),
                        IntStream.rangeClosed(track.indexAt(from) + 1, track.indexAt(to))
                                .mapToDouble(i -> track.point(i).frequencyHz()))
                .summaryStatistics();
        return hertz.getMax() >= grid.valueY(box.bottom()) && hertz.getMin() <= grid.valueY(box.y());
    }
}
