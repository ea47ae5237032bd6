package dev.interbin.export.accuracy;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.export.Monitor;
import dev.interbin.export.csv.CsvBuffer;
import dev.interbin.export.csv.CsvStyle;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.LineChart;
import dev.interbin.plot.Theme;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The methods' errors under one set of settings: against a tone's place between two bins, and against noise. */
public final class AccuracyStudy {
    private static final List<Method> METHODS = List.of(Method.QIFFT, Method.PMI, Method.FIT);
    private static final int POSITIONS = 40;
    private static final double PHASE_RAD = 1;
    private static final int MOST_TRIALS = 200;
    private static final int LEAST_TRIALS = 8;
    private static final int SAMPLES_PER_RATIO = 1 << 20;

    private final double binHz;
    private final int baseBin;
    private final int trialCount;
    private final NavigableMap<Double, Map<Method, Trials.Errors>> byPosition = new TreeMap<>();
    private final NavigableMap<Double, List<Map<Method, Trials.Errors>>> byRatio = new TreeMap<>();
    private final Trials trials;

    /** Runs the study. Longer frames get fewer trials, so that it always takes a bearable time. */
    public AccuracyStudy(AnalysisSettings settings, double rateHz, Monitor monitor) {
        int length = settings.frameLength();
        this.binHz = rateHz / length;
        this.baseBin = Math.max(3, length / 16);
        this.trialCount = Math.max(LEAST_TRIALS, Math.min(MOST_TRIALS, SAMPLES_PER_RATIO / length));
        this.trials = new Trials(settings.withMethods(METHODS.toArray(new Method[0])), 1);
        for (int i = 0; i <= POSITIONS; i++) {
            double position = (double) i / POSITIONS;
            byPosition.put(position, trials.at(baseBin + position, PHASE_RAD, Double.POSITIVE_INFINITY));
            monitor.progress(0.1 * position);
        }
        for (int snr = -10; snr <= 80; snr += 10) {
            List<Map<Method, Trials.Errors>> results = new ArrayList<>();
            for (int i = 0; i < trialCount; i++) {
                results.add(trials.atRandom(snr));
                monitor.progress(0.1 + 0.09 * (byRatio.size() + (double) i / trialCount));
            }
            byRatio.put((double) snr, results);
        }
    }

    /** Says what was measured. */
    public String describe() {
        return "One clean tone moves from bin " + baseBin + " (" + Digits.fixed(baseBin * binHz, 2)
                + " Hz) to the next, " + Digits.significant(binHz, 4) + " Hz higher. Each point in noise is "
                + trialCount + " random tones; the bound is Cramér and Rao’s.";
    }

    /** Returns the four charts, two by two. */
    public Figure figure(Theme theme) {
        List<Double> ratios = List.copyOf(byRatio.keySet());
        List<LineChart.Curve> noise = new ArrayList<>();
        for (Method method : METHODS) {
            noise.add(new LineChart.Curve(
                    method,
                    ratios,
                    byRatio.values().stream()
                            .map(results -> binHz * Trials.rmsBins(results, method))
                            .toList()));
        }
        noise.add(new LineChart.Curve(
                null,
                ratios,
                ratios.stream().map(snr -> binHz * trials.boundBins(snr)).toList()));
        List<Figure> charts = List.of(
                chart("Frequency error, Hz", errors -> binHz * errors.bins(), theme),
                chart("Level error, dB", Trials.Errors::decibels, theme),
                chart("Phase error, mrad", errors -> 1000 * errors.radians(), theme),
                new LineChart("RMS error against SNR, Hz", "dB", noise, true, theme));
        return (surface, box) -> {
            double width = Math.ceil(box.width() / 2);
            double height = Math.ceil(box.height() / 2);
            for (int i = 0; i < charts.size(); i++) {
                charts.get(i)
                        .paint(surface, new Box(box.x() + (i & 1) * width, box.y() + (i >> 1) * height, width, height));
            }
        };
    }

    private LineChart chart(String title, ToDoubleFunction<Trials.Errors> value, Theme theme) {
        return new LineChart(
                title,
                "bins",
                METHODS.stream()
                        .map(method -> new LineChart.Curve(
                                method,
                                List.copyOf(byPosition.keySet()),
                                byPosition.values().stream()
                                        .map(trial -> value.applyAsDouble(Objects.requireNonNull(trial.get(method))))
                                        .toList()))
                        .toList(),
                false,
                theme);
    }

    public void writeCsv(CsvStyle style, OutputStream out) throws IOException {
        CsvBuffer rows = new CsvBuffer(style)
                .row(List.of(
                        "study",
                        "method",
                        "position_bins",
                        "snr_db",
                        "frequency_error_hz",
                        "level_error_db",
                        "phase_error_rad",
                        "bound_hz"));
        byPosition.forEach((position, trial) -> trial.forEach((method, errors) -> rows.text("position")
                .text(method.id())
                .fixed(position, 3)
                .empty()
                .significant(binHz * errors.bins(), 6)
                .significant(errors.decibels(), 6)
                .significant(errors.radians(), 6)
                .empty()
                .endRow()));
        byRatio.forEach((snr, results) -> METHODS.forEach(method -> rows.text("noise")
                .text(method.id())
                .empty()
                .fixed(snr, 0)
                .significant(binHz * Trials.rmsBins(results, method), 6)
                .empty()
                .empty()
                .significant(binHz * trials.boundBins(snr), 6)
                .endRow()));
        out.write(rows.take());
    }
}
