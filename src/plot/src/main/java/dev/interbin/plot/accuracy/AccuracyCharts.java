package dev.interbin.plot.accuracy;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.accuracy.AccuracyStudy;
import dev.interbin.analysis.accuracy.MonteCarloTrials;
import dev.interbin.engine.Method;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.LineChart;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Draws and describes an accuracy study. */
public record AccuracyCharts(AccuracyStudy study) {

    /** Returns a description of the study for the user. */
    public String describe() {
        return tr(
                "One clean tone moves from bin {0} ({1} Hz) to the next, {2} Hz higher. Each point in noise is {3} random tones; the bound is Cramér and Rao’s.",
                study.baseBin(),
                Digits.fixed(study.baseBin() * study.binHz(), 2),
                Digits.significant(study.binHz(), 4),
                study.trialCount());
    }

    /** Returns the four charts, two by two. */
    public Figure figure(Theme theme) {
        List<Double> ratios = study.ratiosDb();
        List<LineChart.Curve> noise = new ArrayList<>();
        for (Method method : AccuracyStudy.METHODS) {
            noise.add(new LineChart.Curve(
                    method,
                    ratios,
                    ratios.stream().map(snr -> study.rmsErrorHz(method, snr)).toList()));
        }
        noise.add(new LineChart.Curve(
                null, ratios, ratios.stream().map(study::boundHz).toList()));
        List<Figure> charts = List.of(
                chart(tr("Frequency error, Hz"), errors -> study.binHz() * errors.bins(), theme),
                chart(tr("Level error, dB"), MonteCarloTrials.Errors::decibels, theme),
                chart(tr("Phase error, mrad"), errors -> 1000 * errors.radians(), theme),
                new LineChart(tr("RMS error against SNR, Hz"), tr("dB"), noise, true, theme));
        return (surface, box) -> {
            double width = Math.ceil(box.width() / 2);
            double height = Math.ceil(box.height() / 2);
            for (int i = 0; i < charts.size(); i++) {
                charts.get(i)
                        .paint(surface, new Box(box.x() + (i & 1) * width, box.y() + (i >> 1) * height, width, height));
            }
        };
    }

    private LineChart chart(String title, ToDoubleFunction<MonteCarloTrials.Errors> value, Theme theme) {
        return new LineChart(
                title,
                tr("bins"),
                AccuracyStudy.METHODS.stream()
                        .map(method -> new LineChart.Curve(
                                method,
                                List.copyOf(study.byPosition().keySet()),
                                study.byPosition().values().stream()
                                        .map(trial -> value.applyAsDouble(Objects.requireNonNull(trial.get(method))))
                                        .toList()))
                        .toList(),
                false,
                theme);
    }
}
