package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.FigureLog;
import dev.interbin.analysis.meter.FigureSummary;
import dev.interbin.analysis.meter.LogFigure;
import dev.interbin.analysis.meter.LogPoint;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Quantity;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.chart.ChartPanel;
import dev.interbin.plot.chart.Series;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The strip chart of a log, and its figures as text.
 *
 * @param log the log
 * @param figures which of its figures are shown
 * @param calibration the unit of the levels
 * @param inPpm whether a frequency is drawn as its offset from the nominal one in ppm
 */
public record LogChart(FigureLog log, List<LogFigure> figures, Calibration calibration, boolean inPpm) {
    /** A tone that stays this close to its nominal frequency is drawn as its offset in millihertz. */
    private static final double MAX_SMALL_OFFSET_HZ = 1;

    public String name(LogFigure figure) {
        return switch (figure.kind()) {
            case LEVEL -> "L" + log.analysis().measurement().weighting() + "eq";
            case LOUDNESS -> tr("Loudness");
            case BAND ->
                tr("{0} Hz band", Digits.plain(LogPoint.BANDS.get(figure.band()).nominalHz()));
            case FREQUENCY -> tr("Frequency");
            case THD -> "THD";
            case THD_N -> "THD+N";
        };
    }

    public String unit(LogFigure figure) {
        return switch (figure.kind()) {
            case LEVEL, BAND -> tr(calibration.unit().label());
            case LOUDNESS -> "LUFS";
            case FREQUENCY -> tr("Hz");
            case THD, THD_N -> tr("dB");
        };
    }

    /** Formats one of a figure's values in its unit. A frequency gets enough decimals to resolve a twentieth of its range. */
    public String text(LogFigure figure, double value) {
        FigureSummary all = log.summary(figure);
        return figure.kind() == LogFigure.Kind.FREQUENCY
                ? Digits.fixed(value, Math.max(1, Math.min(5, Digits.decimalsFor((all.max() - all.min()) / 20))))
                : Digits.fixed(calibrated(figure, value), 1);
    }

    private double calibrated(LogFigure figure, double value) {
        return figure.kind() == LogFigure.Kind.LEVEL || figure.kind() == LogFigure.Kind.BAND
                ? calibration.level(value)
                : value;
    }

    /** Returns each figure's mean, with its minimum and maximum as the note. */
    public List<Quantity> summaries() {
        return figures.stream()
                .map(figure -> {
                    FigureSummary all = log.summary(figure);
                    return new Quantity(
                            name(figure),
                            text(figure, all.mean()),
                            unit(figure),
                            Double.isNaN(calibrated(figure, all.mean()))
                                    ? ""
                                    : tr("mean; {0} to {1}", text(figure, all.min()), text(figure, all.max())));
                })
                .toList();
    }

    /** Returns a panel for each figure. Intervals with missing samples are shaded. */
    public Chart chart(Axis time, Theme theme) {
        return new Chart(
                tr("s"),
                time,
                figures.stream()
                        .map(figure -> panel(figure, time, theme)
                                .withBackground((surface, grid) -> paintGaps(surface, grid, theme)))
                        .toList(),
                theme);
    }

    private ChartPanel panel(LogFigure figure, Axis time, Theme theme) {
        double nominal = log.nominalHz();
        FigureSummary all = log.summary(figure);
        String title = name(figure) + ", " + unit(figure);
        DoubleUnaryOperator scale = value -> calibrated(figure, value);
        if (figure.kind() == LogFigure.Kind.FREQUENCY && inPpm && !Double.isNaN(nominal)) {
            title = tr("Offset from {0} Hz, ppm", Digits.plain(nominal));
            scale = hz -> 1e6 * (hz / nominal - 1);
        } else if (figure.kind() == LogFigure.Kind.FREQUENCY
                && Math.max(all.max() - nominal, nominal - all.min()) < MAX_SMALL_OFFSET_HZ) {
            title = tr("Offset from {0} Hz, mHz", Digits.plain(nominal));
            scale = hz -> 1000 * (hz - nominal);
        }
        DoubleUnaryOperator shown = scale;
        List<Series> series = List.of(Series.of(
                "",
                Series.Kind.DOTS,
                theme.accent(),
                log.points(),
                LogPoint::centreSeconds,
                point -> shown.applyAsDouble(figure.of(point))));
        return figure.kind() == LogFigure.Kind.FREQUENCY
                ? ChartPanel.fitted(title, 1, time, 0.01, Double.POSITIVE_INFINITY, series)
                : ChartPanel.fitted(title, 1, time, 1, 120, series);
    }

    private void paintGaps(Surface surface, Grid grid, Theme theme) {
        log.points().stream()
                .filter(LogPoint::hasGap)
                .map(LogPoint::span)
                .forEach(gap -> surface.fillRect(
                        grid.x(gap.fromSeconds()),
                        grid.box().y(),
                        Math.max(2, grid.x(gap.toSeconds()) - grid.x(gap.fromSeconds())),
                        grid.box().height(),
                        Theme.mixed(theme.plot(), theme.alarm(), 0.3)));
    }
}
