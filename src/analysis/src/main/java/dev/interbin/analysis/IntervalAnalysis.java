package dev.interbin.analysis;

import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs an analysis on each interval of a sound. A last interval under a tenth of the length is left out.
 *
 * @param <R> a row of the analysis
 * @param each the analysis
 * @param seconds the length of the intervals
 */
public record IntervalAnalysis<R>(TableAnalysis<R> each, double seconds)
        implements TableAnalysis<IntervalAnalysis.Row<R>> {

    /**
     * A row, with the interval that it is about.
     *
     * @param <R> the row
     */
    public record Row<R>(Span interval, R value) {}

    /** An analysis that has times of its own keeps those, and the interval's get other names. */
    @Override
    public Table<Row<R>> table(Selection selection) {
        Table<R> own = each.table(selection);
        String prefix = own.names().contains("from_s") ? "interval_" : "";
        return own.<Row<R>>forPart(Row::value)
                .and(Table.of(
                        Column.fixed(prefix + "from_s", 6, row -> row.interval().fromSeconds()),
                        Column.fixed(prefix + "to_s", 6, row -> row.interval().toSeconds())));
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(each.settings());
        settings.put("every", seconds);
        return settings;
    }

    @Override
    public void run(Driver driver, Sink<Row<R>> rows) throws IOException {
        Selection selection = driver.selection();
        Recording recording = driver.recording();
        double rateHz = recording.sampleRateHz();
        Intervals intervals = new Intervals(selection, seconds);
        FirstNotices notices = new FirstNotices(driver.listener());
        Optional<Problem> failure = Optional.empty();
        boolean measured = false;
        long from = selection.firstSample();
        for (long index = 0; ; index++) {
            long to = awaited(recording, intervals.end(index));
            if (!intervals.counts(index, to - from)) {
                break;
            }
            Span span = new Span(from / rateHz, to / rateHz);
            double done = intervals.progressAt(from);
            double next = intervals.progressAt(to);
            Driver part = new Driver(selection.withSpan(span), driver.threads(), notices.at(span)).stage(done, next);
            List<R> found = List.of();
            try {
                found = each.collect(part);
                measured = true;
            } catch (Problem e) {
                if (!(e.getCause() instanceof UnmeasurableSignalException cause)) {
                    throw e;
                }
                failure = Optional.of(e);
                part.listener().notice(String.valueOf(cause.getMessage()));
            }
            rows.acceptAll(found.stream().map(row -> new Row<>(span, row)));
            from = to;
        }
        if (!measured) {
            throw failure.isPresent() ? failure.get() : selection.emptySpan();
        }
    }

    /** Waits for a position if the sound is live, and returns it, or else the recording's end. */
    private static long awaited(Recording recording, long end) throws IOException {
        return end > 0 && end <= recording.end() && recording.read(end - 1, 1, new double[recording.channels()][1]) == 1
                ? end
                : Math.min(end, recording.exactEnd());
    }
}
