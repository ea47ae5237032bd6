package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.UpdatePacer;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.Calibration;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The levels, bands and test tone of each interval of one channel, side by side.
 *
 * @param measurement the bandwidth, weighting, tone and microphone
 * @param calibration the calibration for the extra level columns
 * @param everySeconds the length of the intervals
 * @param measuresBands whether the bands are wanted
 *
 */
public record LogAnalysis(
        MeasurementSettings measurement, Calibration calibration, double everySeconds, boolean measuresBands)
        implements TableAnalysis<LogPoint> {

    @Override
    public Table<LogPoint> table(Selection selection) {
        return LogPoint.table(calibration);
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings =
                MeterAnalysis.of(measurement, calibration).settings();
        settings.put("every", everySeconds);
        measurement.microphone().ifPresent(used -> settings.put("microphone", used.name()));
        return settings;
    }

    @Override
    public void run(Driver driver, Sink<LogPoint> rows) throws IOException {
        if (!new LogRun(driver, this).readTo(Long.MAX_VALUE, rows)) {
            throw driver.selection().emptySpan();
        }
    }

    /** Returns the log of a finished recording, and passes on what it has from time to time. */
    public FigureLog collectLog(Driver driver, Consumer<FigureLog> soFar) throws IOException {
        FigureLog.Builder log = new FigureLog.Builder(this);
        UpdatePacer updates = new UpdatePacer();
        run(driver, points -> {
            points.forEach(log::add);
            updates.offer(() -> soFar.accept(log.build()));
        });
        return log.build();
    }

    /** Logs a growing recording from its current end, and also passes each interval to a sink. */
    public LiveAnalysis<FigureLog> live(Driver driver, Sink<LogPoint> rows) throws Problem {
        Recording recording = driver.recording();
        LogRun run = new LogRun(
                driver.with(driver.selection().withSpan(new Span(recording.endSeconds(), Double.POSITIVE_INFINITY))),
                this);
        FigureLog.Builder log = new FigureLog.Builder(this);
        return () -> {
            run.readTo(recording.end(), points -> {
                points.forEach(log::add);
                rows.accept(points);
            });
            return Optional.of(log.build());
        };
    }
}
