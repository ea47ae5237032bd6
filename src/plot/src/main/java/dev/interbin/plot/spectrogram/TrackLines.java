package dev.interbin.plot.spectrogram;

import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Theme;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Draws tracks directly into a spectrogram's pixels. There can be a million points, too many for a {@code Surface} to
 * draw in one screen refresh.
 */
final class TrackLines {
    /** None of these hues is in a colour map. A track takes the one of two that contrasts with the pixel under it. */
    private static final int ON_DARK = 0xFF5FD8FF;

    private static final int ON_LIGHT = 0xFF0030C0;

    static final int SELECTED = 0xFF2FFF9A;
    private static final double MIN_OPACITY = 0.25;

    private final int[] pixels;
    private final int width;
    private final int height;
    private final Axis time;
    private final Axis frequency;

    TrackLines(Raster raster, Axis time, Axis frequency) {
        this.pixels = raster.pixels();
        this.width = raster.width();
        this.height = raster.height();
        this.time = time;
        this.frequency = frequency;
    }

    /** Weak parts of a track are drawn fainter, so that they do not hide the spectrogram. */
    void draw(List<PartialTrack> tracks, Set<PartialTrack> selected, Axis levels) {
        double strength = selected.isEmpty() ? 1 : 0.5;
        for (PartialTrack track : tracks) {
            if (!selected.contains(track)) {
                line(
                        track,
                        0.6,
                        TrackLines::contrasting,
                        point -> strength
                                * Math.max(MIN_OPACITY, Math.min(1, 1.3 * levels.fraction(point.magnitudeDbfs()))));
            }
        }
        selected.forEach(track -> line(track, 1.25, under -> SELECTED, point -> 1));
    }

    private static int contrasting(int under) {
        int luma = (2 * (under >> 16 & 255) + 5 * (under >> 8 & 255) + (under & 255)) / 8;
        return luma > 120 ? ON_LIGHT : ON_DARK;
    }

    private void line(
            PartialTrack track, double halfWidth, IntUnaryOperator colour, ToDoubleFunction<TrackPoint> opacity) {
        int from = (int) Math.max(0, Math.floor(width * time.fraction(track.startSeconds())));
        int to = (int) Math.min(width, Math.ceil(width * time.fraction(track.endSeconds())));
        double before = from < to ? y(track, from) : 0;
        for (int x = from; x < to; x++) {
            double after = y(track, x + 1);
            double top = Math.min(before, after);
            double bottom = Math.max(before, after);
            int index = Math.max(0, track.indexAt(time.value((double) x / width)));
            for (int i = index + 1; i <= track.indexAt(time.value((x + 1.0) / width)); i++) {
                double passed = height * (1 - frequency.fraction(track.point(i).frequencyHz()));
                top = Math.min(top, passed);
                bottom = Math.max(bottom, passed);
            }
            span(x, top - halfWidth, bottom + halfWidth, colour, opacity.applyAsDouble(track.point(index)));
            before = after;
        }
    }

    private double y(PartialTrack track, int x) {
        return height * (1 - frequency.fraction(track.frequencyHzAt(time.value((double) x / width))));
    }

    private void span(int x, double top, double bottom, IntUnaryOperator colour, double opacity) {
        for (int y = (int) Math.max(0, top); y < Math.min(height, bottom); y++) {
            double cover = Math.min(y + 1, bottom) - Math.max(y, top);
            pixels[y * width + x] =
                    Theme.mixed(pixels[y * width + x], colour.applyAsInt(pixels[y * width + x]), cover * opacity);
        }
    }
}
