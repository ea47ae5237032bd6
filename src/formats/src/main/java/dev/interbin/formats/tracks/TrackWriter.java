package dev.interbin.formats.tracks;

import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes frames of tracks in one format. */
public interface TrackWriter extends TrackRun.Output, Closeable {
    /** Writes what has to come after the last frame. */
    default void finish() throws IOException {}

    /** Frees what it holds, but leaves the stream open. */
    @Override
    default void close() throws IOException {}

    /** Writes whole tracks as the first channel, and finishes. */
    default void writeAll(Collection<PartialTrack> tracks) throws IOException {
        Map<Double, List<TrackPoint>> frames = tracks.stream()
                .sorted(Comparator.comparingInt(PartialTrack::number))
                .flatMap(PartialTrack::points)
                .collect(Collectors.groupingBy(TrackPoint::timeSeconds, TreeMap::new, Collectors.toList()));
        for (Map.Entry<Double, List<TrackPoint>> frame : frames.entrySet()) {
            accept(0, new TrackFrame(frame.getKey(), frame.getValue()));
        }
        finish();
    }
}
