package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Intervals;
import dev.interbin.analysis.Sink;
import dev.interbin.audio.Problem;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.engine.meter.ToneSteps;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Measures the intervals of a {@link LogAnalysis} in turn. Not thread-safe. */
final class LogRun {
    private final Driver driver;
    private final LogAnalysis analysis;
    private final MeasurementSettings settings;
    private final Intervals intervals;
    private final LevelMeters meters;
    private long index;

    LogRun(Driver driver, LogAnalysis analysis) throws Problem {
        this.driver = driver;
        this.analysis = analysis;
        settings = analysis.measurement();
        intervals = new Intervals(driver.selection(), analysis.everySeconds());
        meters = new LevelMeters(
                driver,
                settings.microphone(),
                List.of(driver.selection().channel()),
                List.of(settings.weighting()),
                driver.selection().firstSample());
    }

    /** Measures the intervals that end by a position, and tells whether there have been any. */
    boolean readTo(long end, Sink<LogPoint> rows) throws IOException {
        for (; intervals.end(index) <= end; index++) {
            long from = meters.position();
            meters.readTo(intervals.end(index), position -> driver.listener().progress(intervals.progressAt(position)));
            if (!intervals.counts(index, meters.position() - from)) {
                break;
            }
            rows.accept(List.of(point(meters.levels(driver.selection().channel(), settings.weighting()))));
            meters.restart();
        }
        return index > 0;
    }

    private LogPoint point(Levels levels) throws IOException {
        // The level meters have reported the missing samples.
        Driver part = new Driver(driver.selection().withSpan(levels.span()), 1, notice -> {});
        Optional<MeterResult> tone = ifMeasurable(part, this::tone).flatMap(Function.identity());
        Optional<AverageSpectrum> spectrum =
                analysis.measuresBands() ? ifMeasurable(part, this::spectrum) : Optional.empty();
        double none = Double.NaN;
        return new LogPoint(
                levels.span(),
                levels.sound().equivalentDbfs(),
                levels.sound().fastMaxDbfs(),
                levels.peaks().trueDbfs(),
                levels.loudness().integratedLufs(),
                tone.flatMap(MeterResult::tone).map(Line::frequencyHz).orElse(none),
                tone.map(MeterResult::nominalHz).orElse(none),
                tone.flatMap(result -> result.measurement().thd())
                        .filter(thd -> !thd.isLimit())
                        .map(Ratio::db)
                        .orElse(none),
                tone.map(result -> result.measurement().thdNoiseDb().orElse(none))
                        .orElse(none),
                LogPoint.BANDS.stream()
                        .map(band -> spectrum.filter(average ->
                                        2 * band.centreHz() < average.sampleRateHz() && average.resolves(band))
                                .map(average -> average.levelDbfs(band, settings.weighting()))
                                .orElse(none))
                        .toList(),
                levels.missingSeconds());
    }

    /** The search for a test tone is slow in other sound, so a quick look comes first, unless the user has named the tone. */
    private Optional<MeterResult> tone(Driver part) throws IOException {
        return settings.toneHz().isPresent() || StepAnalysis.kindOf(part) != ToneSteps.Kind.OTHER
                ? Optional.of(MeterRun.measure(part, settings, levels -> {}))
                : Optional.empty();
    }

    private AverageSpectrum spectrum(Driver part) throws IOException {
        return AverageRun.average(
                        settings.corrected(part),
                        Averages.fineFraming(
                                FrequencyBand.AUDIO, 3, part.recording().sampleRateHz()))
                .complete();
    }

    private static <T> Optional<T> ifMeasurable(Driver part, Driver.Work<T> work) throws IOException {
        try {
            return Optional.of(work.run(part));
        } catch (Problem e) {
            if (e.getCause() instanceof UnmeasurableSignalException) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
