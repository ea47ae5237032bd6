package dev.interbin.desktop.spectrogram;

import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;

/**
 * A track's figures.
 *
 * @param track the track
 * @param meanHz its mean frequency, weighted by power
 * @param highestDbfs its highest level
 */
record TrackRow(PartialTrack track, double meanHz, double highestDbfs) {
    static TrackRow of(PartialTrack track) {
        double energy = Double.MIN_NORMAL;
        double moment = energy * track.point(0).frequencyHz();
        double highest = 0;
        for (int i = 0; i < track.size(); i++) {
            TrackPoint point = track.point(i);
            energy += point.amplitude() * point.amplitude();
            moment += point.amplitude() * point.amplitude() * point.frequencyHz();
            highest = Math.max(highest, point.amplitude());
        }
        return new TrackRow(track, moment / energy, Units.toDecibels(highest));
    }

    double seconds() {
        return track.endSeconds() - track.startSeconds();
    }
}
