package dev.interbin.plot.time;

import dev.interbin.engine.Analysis;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Theme;
import dev.interbin.plot.spectrum.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One frame, reduced to a column of pixels and the heights of its peaks. */
public final class SpectrogramColumn {
    /** The levels that the colour map spans. */
    public static final Axis LEVELS = Axis.linear(-110, 0);

    /** Peaks this far below the frame's strongest would hide the picture behind their tracks. */
    private static final double TRACKED_AMPLITUDE = 0.01;

    /** QIFFT's blue, lightened to stand out from every colour of the map. */
    private static final int TRACK_COLOUR = 0xFF8FE3FF;

    private static final double LINK_BINS = 1;
    private static final double LINK_RATIO = 0.01;

    private final byte[] shades;
    private final double[] bins;
    private final double[] heights;
    private final double[] opacities;

    /** Reduces an analysis to {@code rows} pixels along a frequency axis; each takes the strongest bin that it covers. */
    public SpectrogramColumn(Analysis analysis, Axis frequency, int rows) {
        Trace trace = Trace.of(analysis.windowed());
        shades = new byte[rows];
        double below = frequency.min();
        for (int row = 0; row < rows; row++) {
            double above = frequency.value((row + 1.0) / rows);
            int from = trace.ceiling(below);
            int to = trace.ceiling(above);
            double amplitude =
                    from < to ? trace.amplitude(trace.strongest(from, to)) : trace.between((below + above) / 2);
            shades[rows - 1 - row] = (byte)
                    ((ColourMap.STEPS - 1) * Math.max(0, Math.min(1, LEVELS.share(Units.toDecibels(amplitude)))));
            below = above;
        }
        double least = TRACKED_AMPLITUDE
                * analysis.peaks().stream().mapToDouble(Peak::amplitude).max().orElse(0);
        List<Peak> peaks = analysis.peaks().stream()
                .filter(peak -> peak.amplitude() >= least)
                .toList();
        bins = peaks.stream().mapToDouble(Peak::bin).toArray();
        opacities = peaks.stream()
                .mapToDouble(peak ->
                        Math.min(1, 0.15 + 1.2 * Math.log(peak.amplitude() / least) / -Math.log(TRACKED_AMPLITUDE)))
                .toArray();
        heights = peaks.stream()
                .mapToDouble(peak -> rows * (1 - frequency.share(peak.frequencyHz())))
                .toArray();
    }

    /** Puts columns side by side. A missing one stays dark. */
    public static Raster join(List<Optional<SpectrogramColumn>> columns, int rows, boolean tracks) {
        int width = columns.size();
        int[] pixels = new int[width * rows];
        Arrays.fill(pixels, ColourMap.colour(0));
        for (int x = 0; x < width; x++) {
            SpectrogramColumn column = columns.get(x).orElse(null);
            for (int y = 0; column != null && y < rows; y++) {
                pixels[y * width + x] = ColourMap.colour(column.shades[y] & 0xFF);
            }
            if (tracks && column != null && x > 0 && columns.get(x - 1).isPresent()) {
                column.link(columns.get(x - 1).orElseThrow(), pixels, x, width);
            }
        }
        return new Raster(width, pixels);
    }

    /** Continues a track where a peak and one in the column before are each other's nearest, and close. */
    private void link(SpectrogramColumn before, int[] pixels, int x, int width) {
        for (int i = 0; i < bins.length && before.bins.length > 0; i++) {
            int j = before.nearest(bins[i]);
            if (nearest(before.bins[j]) == i && Math.abs(bins[i] - before.bins[j]) < LINK_BINS + LINK_RATIO * bins[i]) {
                double top = Math.min(heights[i], before.heights[j]) - 0.5;
                double bottom = Math.max(heights[i], before.heights[j]) + 0.5;
                for (int y = (int) Math.max(0, top); y < Math.min(shades.length, bottom); y++) {
                    double cover = Math.min(y + 1, bottom) - Math.max(y, top);
                    pixels[y * width + x] = Theme.mixed(pixels[y * width + x], TRACK_COLOUR, cover * opacities[i]);
                }
            }
        }
    }

    private int nearest(double bin) {
        int found = Arrays.binarySearch(bins, bin);
        int above = Math.min(bins.length - 1, found >= 0 ? found : -found - 1);
        return above > 0 && bin - bins[above - 1] < bins[above] - bin ? above - 1 : above;
    }
}
