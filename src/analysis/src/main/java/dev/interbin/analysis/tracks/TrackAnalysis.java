package dev.interbin.analysis.tracks;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.phase;
import static dev.interbin.analysis.table.Column.significant;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The partials over time, as the points of their tracks in order of time.
 *
 * @param frames the frames and the method; unless a hop is given, it is an eighth of the frame
 */
public record TrackAnalysis(FrameChoice frames) implements TableAnalysis<ChannelRow<TrackPoint>> {
    public static final Table<ChannelRow<TrackPoint>> TABLE = Table.of(
            fixed("track", 0, row -> row.value().track()),
            fixed("time_s", 9, row -> row.value().timeSeconds()),
            text("channel", row -> row.channel().toString()),
            fixed("frequency_hz", 6, row -> row.value().frequencyHz()),
            fixed("magnitude_dbfs", 6, row -> row.value().magnitudeDbfs()),
            significant("amplitude", 9, row -> row.value().amplitude()),
            phase(row -> row.value().phaseRad()),
            text("flags", row -> row.value().inferred() ? "bridged" : ""));

    /** Returns the points of whole tracks as frames, in order of time and then of track. */
    public static List<TrackFrame> framesOf(Collection<PartialTrack> tracks) {
        return tracks.stream()
                .sorted(Comparator.comparingInt(PartialTrack::number))
                .flatMap(PartialTrack::points)
                .collect(Collectors.groupingBy(TrackPoint::timeSeconds, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(frame -> new TrackFrame(frame.getKey(), frame.getValue()))
                .toList();
    }

    /** Returns whole tracks of one channel as rows. */
    public static List<ChannelRow<TrackPoint>> rowsOf(Collection<PartialTrack> tracks, ChannelChoice channel) {
        return ChannelRow.of(
                channel,
                framesOf(tracks).stream()
                        .flatMap(frame -> frame.points().stream())
                        .toList());
    }

    @Override
    public Table<ChannelRow<TrackPoint>> table(Selection selection) {
        return TABLE;
    }

    @Override
    public Map<String, Object> settings() {
        return frames.peakSettings(true);
    }

    /** Returns the settings for a sound. An automatic frame length is reported. */
    public AnalysisSettings settingsFor(Driver driver) throws IOException {
        AnalysisSettings settings =
                TrackRun.withTrackingFrames(driver.selection(), frames.settings(), frames.isAutomatic());
        if (frames.isAutomatic()) {
            FrameChoice.reported(settings.frameLength(), driver);
        }
        return frames.withGivenHop(settings);
    }

    /** Outputs the tracks frame by frame, including frames in which no track sounds. */
    public void runFrames(Driver driver, TrackRun.Output output) throws IOException {
        TrackRun.run(driver, settingsFor(driver), output);
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<TrackPoint>> rows) throws IOException {
        List<ChannelChoice> channels = driver.channels();
        runFrames(driver, (index, frame) -> rows.accept(ChannelRow.of(channels.get(index), frame.points())));
    }
}
