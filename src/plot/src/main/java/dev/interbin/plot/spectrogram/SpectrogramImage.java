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
 * @param powers the spectrogram that was coloured
 * @param raster its pixels
 * @param frequency the frequency range of the pixels, in Hz
 * @param levels the dBFS that the colours span
 * @param colours the colours
 */
public record SpectrogramImage(Spectrogram powers, Raster raster, Axis frequency, Axis levels, ColourMap colours) {
    public static final Axis DEFAULT_LEVELS = Axis.linear(-110, 0);
    public static final double LOWEST_DBFS = -240;
    public static final double HIGHEST_DBFS = 40;

    /**
     * A float's exponent and top six mantissa bits give its level to 0.07 dB. Using them as a table index avoids a
     * logarithm per pixel.
     */
    private static final int DROPPED_BITS = 17;

    /** Columns are coloured this many at a time, so that whole cache lines are written. */
    private static final int BLOCK = 16;

    /**
     * How to draw a spectrogram.
     *
     * @param levels the dBFS that the colours span
     * @param colours the colours
     * @param tracks the tracks to draw over it
     * @param selected the tracks to highlight
     */
    public record Style(Axis levels, ColourMap colours, List<PartialTrack> tracks, Set<PartialTrack> selected) {}

    /** Returns the default frequency axis. */
    public static Axis defaultFrequency(double rateHz, boolean log) {
        return new Axis(log ? Math.min(30, rateHz / 200) : 0, rateHz / 2, log);
    }

    /** Colours a spectrogram that was computed for this frequency axis, in a raster of the given size. */
    public static SpectrogramImage of(Spectrogram powers, Axis frequency, int width, int rows, Style style) {
        int[] colours = new int[1 << (Float.SIZE - 1 - DROPPED_BITS)];
        Arrays.setAll(
                colours,
                bits -> style.colours.colour(style.levels.fraction(
                        10 * Math.log10(Float.intBitsToFloat((2 * bits + 1) << (DROPPED_BITS - 1))))));
        // Columns lie on their own time grid, so there may be one more than there are pixels. Keep them all.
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
        SpectrogramImage image =
                new SpectrogramImage(powers, new Raster(across, pixels), frequency, style.levels, style.colours);
        image.drawIn(style.tracks, style.selected);
        return image;
    }

    /** Draws more tracks into its pixels. */
    public void drawIn(List<PartialTrack> tracks, Set<PartialTrack> selected) {
        new TrackLines(raster, Axis.linear(powers.fromSeconds(), powers.toSeconds()), frequency)
                .draw(tracks, selected, levels);
    }

    /** Draws the image on a grid. If it was made for another view it is stretched, so that zooming never waits. */
    public void paint(Surface surface, Grid grid) {
        surface.fill(grid.box(), colours.colour(0));
        if (frequency.log() == grid.yAxis().log()) {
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
