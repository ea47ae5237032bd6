package dev.interbin.plot.spectrogram;

import dev.interbin.analysis.spectrogram.Spectrogram;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A spectrogram in colour, with the tracks drawn in.
 *
 * @param powers what it was made of
 * @param raster its pixels
 * @param frequency the hertz that they cover
 * @param levels the dBFS that the colours span
 */
public record SpectrogramImage(Spectrogram powers, Raster raster, Axis frequency, Axis levels) {
    public static final Axis USUAL_LEVELS = Axis.linear(-110, 0);
    public static final double LOWEST_DBFS = -240;
    public static final double HIGHEST_DBFS = 40;

    /** A float's exponent and first six bits say its level to 0.07 dB, with no logarithm for each pixel. */
    private static final int DROPPED_BITS = 17;

    /** Columns are coloured so many at a time, which writes whole lines of the cache. */
    private static final int BLOCK = 16;

    /**
     * How to draw one.
     *
     * @param levels the dBFS that the colours span
     * @param tracks the tracks to draw over it
     * @param selected those of them that stand out
     */
    public record Style(Axis levels, List<PartialTrack> tracks, Set<PartialTrack> selected) {}

    /** Returns the hertz that are shown until the user chooses. */
    public static Axis usualFrequency(double rateHz, boolean log) {
        return new Axis(log ? Math.min(30, rateHz / 200) : 0, rateHz / 2, log);
    }

    /** Colours a spectrogram that was read for these hertz, in a raster of this size. */
    public static SpectrogramImage of(Spectrogram powers, Axis frequency, int width, int rows, Style style) {
        int[] colours = new int[1 << (Float.SIZE - 1 - DROPPED_BITS)];
        Arrays.setAll(
                colours,
                bits -> ColourMap.colour(style.levels.share(
                        10 * Math.log10(Float.intBitsToFloat((2 * bits + 1) << (DROPPED_BITS - 1))))));
        // The columns begin on a grid of their own, so there may be one more than pixels; none may be lost.
        int across = Math.max(width, powers.width());
        Axis time = Axis.linear(powers.fromSeconds(), powers.toSeconds());
        int[] pixels = new int[across * rows];
        float[][] block = new float[BLOCK][];
        float[] silence = new float[rows];
        for (int left = 0; left < across; left += BLOCK) {
            int count = Math.min(BLOCK, across - left);
            for (int i = 0; i < count; i++) {
                float[] column = powers.column(time.value((left + i + 0.5) / across));
                block[i] = column.length == 0 ? silence : column;
            }
            for (int row = 0; row < rows; row++) {
                for (int i = 0; i < count; i++) {
                    pixels[(rows - 1 - row) * across + left + i] =
                            colours[Float.floatToRawIntBits(block[i][row]) >> DROPPED_BITS];
                }
            }
        }
        SpectrogramImage image = new SpectrogramImage(powers, new Raster(across, pixels), frequency, style.levels);
        image.drawIn(style.tracks, style.selected);
        return image;
    }

    /** Draws more tracks into its pixels. */
    public void drawIn(List<PartialTrack> tracks, Set<PartialTrack> selected) {
        new TrackLines(raster, Axis.linear(powers.fromSeconds(), powers.toSeconds()), frequency)
                .draw(tracks, selected, levels);
    }

    /** Draws it in its place on a grid, stretched if it was made for another view, so that zooming never waits. */
    public void paint(Surface surface, Grid grid) {
        surface.fill(grid.box(), ColourMap.colour(0));
        if (frequency.log() == grid.up().log()) {
            double left = surface.snap(grid.x(powers.fromSeconds()));
            double top = surface.snap(grid.y(frequency.max()));
            Box place = new Box(
                    left,
                    top,
                    surface.snap(grid.x(powers.toSeconds())) - left,
                    surface.snap(grid.y(frequency.min())) - top);
            surface.clipped(grid.box(), () -> surface.image(raster, place));
        }
    }
}
