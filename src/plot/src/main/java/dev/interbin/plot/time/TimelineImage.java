package dev.interbin.plot.time;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Raster;
import dev.interbin.runs.timeline.ColumnReader;
import dev.interbin.runs.timeline.Columns;
import dev.interbin.runs.timeline.Extremes;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a recording, reduced to columns of pixels.
 *
 * @param time the seconds that the columns cover
 * @param waveform each column's extremes; missing where they are not known yet
 * @param frequency the hertz that the spectrogram covers
 * @param spectrogram its pixels, if it was asked for
 * @param complete whether there is nothing more to wait for
 */
public record TimelineImage(
        Axis time,
        List<Optional<Extremes>> waveform,
        Axis frequency,
        @Nullable Raster spectrogram,
        boolean complete) {
    /**
     * What to show.
     *
     * @param time the seconds
     * @param frequency the spectrogram's hertz
     * @param columns the width in pixels
     * @param rows the spectrogram's height in pixels; 0 for none
     * @param tracks whether to draw the partials' tracks
     * @param settings how to analyse its frames
     */
    public record View(Axis time, Axis frequency, int columns, int rows, boolean tracks, AnalysisSettings settings) {}

    /** Makes as much of a picture as can be made in about the given time. With no rows, it has no spectrogram. */
    public static TimelineImage render(ColumnReader reader, View view, Duration patience) throws IOException {
        Columns columns = reader.read(
                new ColumnReader.Request(view.time(), view.frequency(), view.columns(), view.rows(), view.settings()),
                patience);
        return new TimelineImage(
                Axis.linear(columns.fromSeconds(), columns.toSeconds()),
                columns.waveform(),
                view.frequency(),
                view.rows() > 0
                        ? SpectrogramRaster.of(columns.spectra(), view.frequency(), view.rows(), view.tracks())
                        : null,
                columns.complete());
    }
}
