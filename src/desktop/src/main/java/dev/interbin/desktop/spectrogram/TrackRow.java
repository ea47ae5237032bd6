package dev.interbin.desktop.spectrogram;

import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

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

    /** Orders rows by their start. Those that begin together, as the partials of a note do, are ordered by frequency. */
    static List<TrackRow> byOnset(List<TrackRow> rows, double togetherSeconds) {
        NavigableMap<Double, List<TrackRow>> onsets = new TreeMap<>();
        rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.track.startSeconds()))
                .forEachOrdered(row -> {
                    double start = row.track.startSeconds();
                    onsets.computeIfAbsent(
                                    onsets.isEmpty() || start - onsets.lastKey() > togetherSeconds
                                            ? start
                                            : onsets.lastKey(),
                                    key -> new ArrayList<>())
                            .add(row);
                });
        return onsets.values().stream()
                .flatMap(together -> together.stream().sorted(Comparator.comparingDouble(TrackRow::hz)))
                .toList();
    }
}
