package dev.interbin.desktop.spectrogram;

import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;

/**
 * A summary of one track.
 *
 * @param track the track
 * @param hz the frequency of its sustained part
 * @param highestDbfs its highest level
 */
record TrackRow(PartialTrack track, double hz, double highestDbfs) {
    static TrackRow of(PartialTrack track) {
        return new TrackRow(
                track,
                track.medianFrequencyHz(),
                Units.toDecibels(
                        track.points().mapToDouble(TrackPoint::amplitude).max().orElse(0)));
    }

    double seconds() {
        return track.endSeconds() - track.startSeconds();
    }
}
