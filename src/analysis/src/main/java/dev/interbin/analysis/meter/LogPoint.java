package dev.interbin.analysis.meter;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The figures of one interval of a log. A figure that was not measured, or cannot be given, is NaN.
 *
 * @param span the interval
 * @param leqDbfs its equivalent level, weighted
 * @param fastMaxDbfs its highest fast level, weighted
 * @param truePeakDbfs its true peak
 * @param loudnessLufs its integrated loudness
 * @param frequencyHz the test tone's mean frequency
 * @param nominalHz the frequency that the tone should have
 * @param thdDb the tone's THD, unless that is lost in the noise
 * @param thdNoiseDb its THD+N
 * @param bandsDbfs the weighted level of each of {@link #BANDS}
 * @param missingSeconds how much of the interval has no samples
 */
public record LogPoint(
        Span span,
        double leqDbfs,
        double fastMaxDbfs,
        double truePeakDbfs,
        double loudnessLufs,
        double frequencyHz,
        double nominalHz,
        double thdDb,
        double thdNoiseDb,
        List<Double> bandsDbfs,
        double missingSeconds) {
    /** The third octaves from 20 Hz to 20 kHz. */
    public static final List<FrequencyBand> BANDS = FrequencyBand.AUDIO.octaves(3, 48_000);

    /** Returns the columns. Their names are those of the commands' tables. */
    public static Table<LogPoint> table(Calibration calibration) {
        return Table.<LogPoint>of(
                        Column.fixed("from_s", 6, row -> row.span.fromSeconds()),
                        Column.fixed("to_s", 6, row -> row.span.toSeconds()),
                        Column.fixed("leq_dbfs", 3, LogPoint::leqDbfs),
                        Column.fixed("fast_max_dbfs", 2, LogPoint::fastMaxDbfs),
                        Column.fixed("true_peak_dbfs", 2, LogPoint::truePeakDbfs),
                        Column.fixed("loudness_lufs", 2, LogPoint::loudnessLufs),
                        Column.fixed("frequency_hz", 6, LogPoint::frequencyHz),
                        Column.fixed("nominal_hz", 3, LogPoint::nominalHz),
                        Column.fixed("offset_ppm", 3, LogPoint::offsetPpm),
                        Column.fixed("thd_db", 2, LogPoint::thdDb),
                        Column.fixed("thd_n_db", 2, LogPoint::thdNoiseDb),
                        Column.fixed("missing_s", 6, LogPoint::missingSeconds))
                .and(CalibratedColumns.of(calibration.unit(), "leq", "", row -> calibration.level(row.leqDbfs)))
                .and(CalibratedColumns.of(
                        calibration.unit(), "fast_max", "", row -> calibration.level(row.fastMaxDbfs)))
                .and(new Table<>(IntStream.range(0, BANDS.size())
                        .mapToObj(band -> Column.<LogPoint>fixed(
                                "band_" + (int) BANDS.get(band).nominalHz() + "_dbfs",
                                2,
                                row -> row.bandsDbfs.get(band)))
                        .toList()));
    }

    public double centreSeconds() {
        return (span.fromSeconds() + span.toSeconds()) / 2;
    }

    public boolean hasGap() {
        return missingSeconds > 1e-6;
    }

    public double offsetPpm() {
        return 1e6 * (frequencyHz / nominalHz - 1);
    }

    /** Returns how much of the interval has samples. */
    double intactSeconds() {
        return Math.max(0, span.toSeconds() - span.fromSeconds() - missingSeconds);
    }

    /** Returns the figures of this interval and the next as one: the mean power or frequency, and the higher maxima. */
    LogPoint mergedWith(LogPoint next) {
        ToDoubleFunction<ToDoubleFunction<LogPoint>> level =
                figure -> summary(next, figure, true).mean();
        return new LogPoint(
                new Span(span.fromSeconds(), next.span.toSeconds()),
                level.applyAsDouble(LogPoint::leqDbfs),
                summary(next, LogPoint::fastMaxDbfs, true).max(),
                summary(next, LogPoint::truePeakDbfs, true).max(),
                level.applyAsDouble(LogPoint::loudnessLufs),
                summary(next, LogPoint::frequencyHz, false).mean(),
                Double.isNaN(nominalHz) ? next.nominalHz : nominalHz,
                level.applyAsDouble(LogPoint::thdDb),
                level.applyAsDouble(LogPoint::thdNoiseDb),
                IntStream.range(0, BANDS.size())
                        .mapToObj(band -> level.applyAsDouble(point -> point.bandsDbfs.get(band)))
                        .toList(),
                missingSeconds + next.missingSeconds);
    }

    private FigureSummary summary(LogPoint next, ToDoubleFunction<LogPoint> figure, boolean isInDecibels) {
        return FigureSummary.empty(isInDecibels)
                .with(figure.applyAsDouble(this), intactSeconds())
                .with(figure.applyAsDouble(next), next.intactSeconds());
    }
}
