package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Flutter;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Theme;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.chart.ChartPanel;
import dev.interbin.plot.chart.Series;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The charts that are drawn under a test tone's spectrum. Each takes the horizontal axis, if the user has zoomed it. */
public final class ToneCharts {
    /** Steps that lie within this factor of each other are at one frequency. */
    private static final double SAME_FREQUENCY = 1.02;

    private static final double LOWEST_MODULATION_HZ = 0.2;

    private ToneCharts() {}

    /** Returns the horizontal value of a step: its level if the level changes more often than the frequency, and otherwise its frequency. */
    public static ToDoubleFunction<MeterResult> positionOf(List<MeterResult> steps, Calibration calibration) {
        return isOfLevel(steps)
                ? step -> calibration.level(step.tone().orElseThrow().levelDbfs())
                : ToneCharts::hz;
    }

    private static double hz(MeterResult step) {
        return step.tone().orElseThrow().frequencyHz();
    }

    private static boolean isOfLevel(List<MeterResult> steps) {
        return 2
                        * IntStream.range(1, steps.size())
                                .filter(i -> Math.abs(Math.log(hz(steps.get(i)) / hz(steps.get(i - 1))))
                                        < Math.log(SAME_FREQUENCY))
                                .count()
                >= steps.size();
    }

    /** Returns THD and THD+N against frequency or level, with a line at one step. Every step must have a tone. */
    public static Chart steps(
            List<MeterResult> steps,
            Optional<MeterResult> marked,
            Calibration calibration,
            Optional<Axis> zoomed,
            Theme theme) {
        ToDoubleFunction<MeterResult> x = positionOf(steps, calibration);
        List<MeterResult> sorted =
                steps.stream().sorted(Comparator.comparingDouble(x)).toList();
        double low = x.applyAsDouble(sorted.get(0));
        double high = x.applyAsDouble(sorted.get(sorted.size() - 1));
        Axis axis = zoomed.orElse(
                isOfLevel(steps) ? Axis.linear(low - 2, high + 2) : new Axis(low / 1.15, high * 1.15, true));
        ChartPanel fitted = ChartPanel.fitted(
                tr("Distortion of each step, dB"),
                1,
                axis,
                20,
                200,
                List.of(
                        Series.of(
                                "THD",
                                Series.Kind.DOTS,
                                theme.accent(),
                                sorted,
                                x,
                                step -> step.measurement()
                                        .thd()
                                        .filter(thd -> !thd.isLimit())
                                        .map(Ratio::db)
                                        .orElse(Double.NaN)),
                        Series.of(
                                "THD+N",
                                Series.Kind.DOTS,
                                theme.pinned(0),
                                sorted,
                                x,
                                step -> step.measurement().thdNoiseDb().orElse(Double.NaN))));
        return new Chart(
                isOfLevel(steps) ? tr(calibration.unit().label()) : tr("Hz"),
                axis,
                List.of(fitted.withBackground((surface, grid) -> marked.ifPresent(step -> surface.vertical(
                        grid.x(x.applyAsDouble(step)),
                        grid.box().y(),
                        grid.box().bottom(),
                        theme.mutedText())))),
                theme);
    }

    /** Returns the spectrum of a tone's frequency modulation. */
    public static Chart flutter(Flutter flutter, Optional<Axis> zoomed, Theme theme) {
        double step = flutter.spectrumStepHz();
        double[] percent = flutter.spectrumPercent().stream()
                .skip(1)
                .mapToDouble(Double::doubleValue)
                .toArray();
        Axis axis = zoomed.orElse(new Axis(LOWEST_MODULATION_HZ, step * percent.length, true));
        double top = Arrays.stream(percent)
                .skip((long) (LOWEST_MODULATION_HZ / step))
                .max()
                .orElse(1);
        return new Chart(
                tr("Hz"),
                axis,
                List.of(new ChartPanel(
                        tr("Wow and flutter at each rate, % peak, unweighted"),
                        1,
                        Axis.linear(0, 1.15 * top),
                        List.of(Series.even("", theme.accent(), step, step, percent)))),
                theme);
    }
}
