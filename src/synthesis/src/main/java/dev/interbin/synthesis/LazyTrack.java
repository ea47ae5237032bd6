package dev.interbin.synthesis;

import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.function.Supplier;

/**
 * A partial track whose points are loaded only while it sounds.
 *
 * @param startSeconds when it begins to fade in
 * @param endSeconds when it has faded out
 * @param highestHz its highest frequency
 * @param points loads the points
 */
public record LazyTrack(double startSeconds, double endSeconds, double highestHz, Supplier<PartialTrack> points) {
    /** Wraps a track that stays in memory. */
    public static LazyTrack of(PartialTrack track) {
        return of(track, () -> track);
    }

    /** Wraps a track without keeping it. {@code again} must reload it with the same times and frequencies. */
    public static LazyTrack of(PartialTrack track, Supplier<PartialTrack> again) {
        return new LazyTrack(
                track.startSeconds() - TrackSound.fadeSeconds(track, false),
                track.endSeconds() + TrackSound.fadeSeconds(track, true),
                track.points().mapToDouble(TrackPoint::frequencyHz).max().orElse(0),
                again);
    }
}
