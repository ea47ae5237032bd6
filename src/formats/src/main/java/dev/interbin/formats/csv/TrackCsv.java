package dev.interbin.formats.csv;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.formats.tracks.TrackWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;

/** Writes tracks as CSV, in order of time. */
public final class TrackCsv implements TrackWriter {
    private static final List<String> COLUMNS =
            List.of("track", "time_s", "channel", "frequency_hz", "magnitude_dbfs", "amplitude", "phase_rad", "flags");

    private final Listing listing;
    private final List<ChannelChoice> channels;
    private final CsvBuffer rows;

    public TrackCsv(OutputStream out, List<ChannelChoice> channels, CsvStyle style) {
        this.listing = new Listing(out, style, COLUMNS, false);
        this.channels = channels;
        this.rows = new CsvBuffer(style);
    }

    @Override
    public void accept(int channel, TrackFrame frame) throws IOException {
        for (TrackPoint point : frame.points()) {
            rows.whole(point.track())
                    .fixed(point.timeSeconds(), 9)
                    .text(channels.get(channel).toString())
                    .fixed(point.frequencyHz(), 6)
                    .fixed(point.magnitudeDbfs(), 6)
                    .significant(point.amplitude(), 9)
                    .phase(point.phaseRad())
                    .text(point.inferred() ? "bridged" : "")
                    .endRow();
        }
        listing.write(rows.take());
    }

    @Override
    public void finish() throws IOException {
        listing.begin();
    }

    /** Returns tracks as a table with tabs, for a clipboard. */
    public static String table(Collection<PartialTrack> tracks, ChannelChoice channel, CsvStyle style) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            new TrackCsv(text, List.of(channel), style).writeAll(tracks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return style.withTabs(text.toByteArray());
    }
}
