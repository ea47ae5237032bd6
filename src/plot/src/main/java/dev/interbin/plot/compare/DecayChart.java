package dev.interbin.plot.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Method;
import dev.interbin.engine.compare.DecayCurve;
import dev.interbin.engine.compare.ReverberationBand;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Theme;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.chart.ChartPanel;
import dev.interbin.plot.chart.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Draws an impulse response above one band's decay curve. Time counts from the direct sound. */
public final class DecayChart {
    private DecayChart() {}

    public static Chart of(Series impulse, Optional<ReverberationBand> band, Optional<Axis> zoomed, Theme theme) {
        List<Series> curves = new ArrayList<>();
        double end = impulse.x()[impulse.x().length - 1];
        if (band.isPresent()) {
            DecayCurve curve = band.get().curve();
            double[] levels = curve.levelsDb();
            curves.add(Series.even(
                    tr("{0} Hz", Digits.plain(band.get().band().nominalHz())),
                    theme.accent(),
                    0,
                    curve.stepSeconds(),
                    levels));
            end = Math.min(end, Math.max(0.05, 1.4 * levels.length * curve.stepSeconds()));
            OptionalDouble t30 = band.get().t30Seconds();
            OptionalDouble time = t30.isPresent() ? t30 : band.get().t20Seconds();
            time.ifPresent(seconds -> {
                // The line has the fitted slope, and meets the curve in the middle of the fitted range.
                double middleDb = t30.isPresent() ? -20 : -15;
                double startDb = middleDb
                        + 60
                                * curve.stepSeconds()
                                * Arrays.stream(levels)
                                        .takeWhile(db -> db > middleDb)
                                        .count()
                                / seconds;
                curves.add(Series.even(
                        tr("{0} = {1} s", t30.isPresent() ? "T30" : "T20", Digits.fixed(seconds, 2)),
                        theme.of(Method.PMI),
                        0,
                        seconds / 100,
                        IntStream.rangeClosed(0, 130)
                                .mapToDouble(i -> startDb - 0.6 * i)
                                .toArray()));
            });
        }
        double peak = Arrays.stream(impulse.y()).map(Math::abs).max().orElseThrow();
        return new Chart(
                tr("s"),
                zoomed.orElse(Axis.linear(Math.min(-0.01 * end, Math.max(impulse.x()[0], -0.05 * end)), end)),
                List.of(
                        new ChartPanel(
                                tr("Impulse response"), 1, Axis.linear(-1.1 * peak, 1.1 * peak), List.of(impulse)),
                        new ChartPanel(tr("Decay curve, dB"), 2, Axis.linear(-70, 3), curves)),
                theme);
    }
}
