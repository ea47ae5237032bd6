package dev.interbin.plot.time;

import dev.interbin.plot.Axis;
import dev.interbin.plot.Raster;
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
    /** The lowest and the highest sample of a stretch. */
    public record Extremes(float low, float high) {}
}
