package dev.interbin.engine.tracks;

import java.util.List;

/**
 * The tracks that sound at one moment.
 *
 * @param timeSeconds the moment
 * @param points a point of each, by rising track number
 */
public record TrackFrame(double timeSeconds, List<TrackPoint> points) {
    /** Copies the points. */
    public TrackFrame {
        points = List.copyOf(points);
    }
}
