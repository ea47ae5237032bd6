package dev.interbin.formats.tracks;

import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackFrame;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;

/** Writes frames of tracks in one format. */
public interface TrackWriter extends TrackRun.Output, Closeable {
    /** Writes what has to come after the last frame. */
    default void finish() throws IOException {}

    /** Frees what it holds, but leaves the stream open. */
    @Override
    default void close() throws IOException {}

    /** Writes whole tracks as the first channel, and finishes. */
    default void writeAll(Collection<PartialTrack> tracks) throws IOException {
        for (TrackFrame frame : TrackAnalysis.framesOf(tracks)) {
            accept(0, frame);
        }
        finish();
    }
}
