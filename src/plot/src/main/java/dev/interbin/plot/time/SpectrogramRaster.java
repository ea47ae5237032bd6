package dev.interbin.plot.time;

import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakLink;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Theme;
import dev.interbin.runs.timeline.SpectrogramColumn;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Colours a spectrogram's columns, and draws the partials' tracks over them. */
final class SpectrogramRaster {
    /** The levels that the colour map spans. */
    static final Axis LEVELS = Axis.linear(-110, 0);

    /** QIFFT's blue, lightened to stand out from every colour of the map. */
    private static final int TRACK_COLOUR = 0xFF8FE3FF;

    private final Axis frequency;
    private final int width;
    private final int rows;
    private final int[] pixels;

    private SpectrogramRaster(Axis frequency, int width, int rows) {
        this.frequency = frequency;
        this.width = width;
        this.rows = rows;
        this.pixels = new int[width * rows];
        Arrays.fill(pixels, ColourMap.colour(0));
    }

    /** Puts columns side by side. A missing one stays dark. */
    static Raster of(List<Optional<SpectrogramColumn>> columns, Axis frequency, int rows, boolean tracks) {
        SpectrogramRaster raster = new SpectrogramRaster(frequency, columns.size(), rows);
        for (int x = 0; x < columns.size(); x++) {
            SpectrogramColumn column = columns.get(x).orElse(null);
            if (column != null) {
                raster.shade(x, column);
                if (tracks && x > 0 && columns.get(x - 1).isPresent()) {
                    raster.link(x, columns.get(x - 1).orElseThrow(), column);
                }
            }
        }
        return new Raster(raster.width, raster.pixels);
    }

    private void shade(int x, SpectrogramColumn column) {
        for (int row = 0; row < rows; row++) {
            double share = Math.max(0, Math.min(1, LEVELS.share(column.levelDbfs(row))));
            pixels[(rows - 1 - row) * width + x] = ColourMap.colour((int) ((ColourMap.STEPS - 1) * share));
        }
    }

    private void link(int x, SpectrogramColumn before, SpectrogramColumn column) {
        for (PeakLink link : column.linksFrom(before)) {
            double opacity = Math.min(
                    1,
                    0.15
                            + 1.2
                                    * Math.log(link.after().amplitude() / column.leastAmplitude())
                                    / -Math.log(SpectrogramColumn.TRACKED_AMPLITUDE));
            double top = Math.min(height(link.before()), height(link.after())) - 0.5;
            double bottom = Math.max(height(link.before()), height(link.after())) + 0.5;
            for (int y = (int) Math.max(0, top); y < Math.min(rows, bottom); y++) {
                double cover = Math.min(y + 1, bottom) - Math.max(y, top);
                pixels[y * width + x] = Theme.mixed(pixels[y * width + x], TRACK_COLOUR, cover * opacity);
            }
        }
    }

    private double height(Peak peak) {
        return rows * (1 - frequency.share(peak.frequencyHz()));
    }
}
