package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Marks the tones, distortion products and noise that a measurement found, and dims frequencies outside its band. */
final class MeasurementMarks {
    private static final int NOISE_POINTS = 200;

    private final Surface surface;
    private final Grid grid;
    private final AverageCurve curve;
    private final Theme theme;
    private final List<Box> occupied = new ArrayList<>();

    MeasurementMarks(Surface surface, Grid grid, AverageCurve curve, Theme theme) {
        this.surface = surface;
        this.grid = grid;
        this.curve = curve;
        this.theme = theme;
    }

    void paint(MeterResult result) {
        Measurement measurement = result.measurement();
        FrequencyBand band = result.settings().band();
        double topHz = result.bandTopHz();
        Box box = grid.box();
        int veil = Theme.faded(theme.background(), 0.6);
        surface.fill(box.inset(0, Math.max(0, box.right() - grid.x(band.lowHz())), 0, 0), veil);
        surface.fill(box.inset(0, 0, 0, Math.max(0, grid.x(topHz) - box.x())), veil);
        if (measurement.signal() == TestSignal.NONE) {
            return;
        }
        measurement
                .tones()
                .forEach(tone ->
                        mark(tone, tr("{0} Hz", Digits.significant(tone.frequencyHz(), 5)), theme.of(Method.FIT)));
        double fundamentalHz = measurement.tones().get(0).frequencyHz();
        measurement.products().stream()
                .sorted(Comparator.comparingDouble(Line::levelDbfs).reversed())
                .forEach(line -> mark(
                        line,
                        measurement.signal() == TestSignal.SINE
                                ? "H" + Math.round(line.frequencyHz() / fundamentalHz)
                                : Digits.fixed(line.frequencyHz(), 0),
                        theme.of(Method.PMI)));
        measurement
                .spur()
                .ifPresent(line -> mark(line, tr("{0} Hz", Digits.significant(line.frequencyHz(), 4)), theme.hold()));
        measurement.noise().ifPresent(noise -> paintNoise(noise.dbfs(), band.lowHz(), topHz));
    }

    /** Draws where white noise of the same weighted level would lie. */
    private void paintNoise(double dbfs, double lowHz, double highHz) {
        double stepHz = (highHz - lowHz) / NOISE_POINTS;
        double weightedHz = IntStream.range(0, NOISE_POINTS)
                .mapToDouble(i -> stepHz
                        * Units.toAmplitude(2 * curve.display().weighting().gainDb(lowHz + (i + 0.5) * stepHz)))
                .sum();
        double perBin = dbfs + Units.powerToDecibels(curve.spectrum().noiseBandwidthHz() / weightedHz);
        double left = Math.max(grid.box().x(), grid.x(lowHz));
        double right = Math.min(grid.box().right(), grid.x(highHz));
        DoubleUnaryOperator y = x -> grid.y(curve.shown(perBin, grid.valueX(x)));
        for (double x = left; x + 5 < right; x += 9) {
            surface.line(x, y.applyAsDouble(x), x + 5, y.applyAsDouble(x + 5), 1.2, theme.accent());
        }
        if (right - left > 190) {
            label(tr("Mean of noise and spurs"), right - 90, y.applyAsDouble(right - 90) - 16, theme.accent());
        }
    }

    private void mark(Line line, String text, int colour) {
        double x = grid.x(line.frequencyHz());
        double y = grid.y(curve.shown(line.levelDbfs(), line.frequencyHz()));
        if (grid.box().contains(x, y)) {
            surface.fillCircle(x, y, 3, colour);
            label(text, x, y - 11, colour);
        }
    }

    private void label(String text, double x, double y, int colour) {
        double width = surface.textWidth(text) + 4;
        Box plot = grid.box();
        Box place = new Box(
                Math.max(plot.x(), Math.min(plot.right() - width, x - width / 2)),
                Math.max(plot.y(), y - 6),
                width,
                12);
        if (occupied.stream().noneMatch(place::overlaps)) {
            occupied.add(place);
            surface.fill(place, Theme.faded(theme.plot(), 0.75));
            surface.label(text, place.x() + 2, place.y() + 6, 0, colour);
        }
    }
}
