package dev.interbin.plot.meter;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.BandLevels;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import java.util.function.BiConsumer;

/** Draws the levels of bands. One that has no level stays empty. */
record Bars(Surface surface, Grid grid) {
    void fill(AverageCurve curve, int body, int cap) {
        each(curve, (band, level) -> {
            bar(band, level, grid.yAxis().min(), body);
            top(band, level, cap);
        });
    }

    void outline(AverageCurve curve, int colour) {
        each(curve, (band, level) -> top(band, level, colour));
    }

    private static void each(AverageCurve curve, BiConsumer<FrequencyBand, Double> action) {
        BandLevels levels = curve.bands();
        for (int i = 0; i < levels.bands().size(); i++) {
            double level =
                    curve.display().calibration().level(levels.levelsDbfs().get(i));
            if (!Double.isNaN(level)) {
                action.accept(levels.bands().get(i), level);
            }
        }
    }

    /** Fills a band between two levels. */
    void bar(FrequencyBand band, double level, double base, int colour) {
        double from = surface.snap(grid.y(level));
        double to = surface.snap(grid.y(base));
        across(band, Math.min(from, to), Math.abs(to - from), colour);
    }

    private void top(FrequencyBand band, double level, int colour) {
        across(band, surface.snap(grid.y(level) - 1), 2, colour);
    }

    private void across(FrequencyBand band, double y, double height, int colour) {
        double left = surface.snap(grid.x(band.lowHz()));
        double width = surface.snap(grid.x(band.highHz())) - left;
        double gap = width > 14 ? 2 : width > 3 ? 1 : 0;
        surface.fillRect(left + gap, y, width - gap, height, colour);
    }
}
