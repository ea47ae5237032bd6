package dev.interbin.analysis.spectrum;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.Method;
import dev.interbin.engine.Partial;
import dev.interbin.engine.Peak;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The short form of a peak list: one row for each partial of each frame, with the methods side by side and no side peaks.
 *
 * @param frames the frames and the methods
 * @param tuning the tuning that names the notes
 */
public record ShortPeakAnalysis(FrameChoice frames, Tuning tuning) implements TableAnalysis<ShortPeakAnalysis.Row> {
    /** A partial, with its frame's time, its channel and its number in the harmonic series, or 0. */
    public record Row(double timeSeconds, ChannelChoice channel, Partial partial, int harmonic) {}

    @Override
    public Table<Row> table(Selection selection) {
        Function<Row, Note> note = row -> tuning.nearestNote(row.partial.best().frequencyHz());
        List<Method> methods = frames.settings().methods();
        return Table.<Row>of(
                        Column.fixed("time_s", 6, Row::timeSeconds),
                        Column.fixed("harmonic", 0, row -> row.harmonic > 0 ? row.harmonic : Double.NaN),
                        Column.text("note", note.andThen(Note::name)),
                        Column.fixed("cents", 2, row -> note.apply(row).cents()))
                .and(byMethod(methods, "_hz", 6, Peak::frequencyHz))
                .andIf(
                        methods.contains(Method.FIT),
                        Column.significant(
                                "fit_sd_hz",
                                2,
                                row -> row.partial.best().frequencySdHz().orElse(Double.NaN)))
                .and(byMethod(methods, "_dbfs", 3, Peak::magnitudeDbfs))
                .andIf(selection.hasAllChannels(), Column.text("channel", row -> row.channel.toString()));
    }

    private static Table<Row> byMethod(List<Method> methods, String unit, int decimals, ToDoubleFunction<Peak> figure) {
        return new Table<>(methods.stream()
                .map(method -> Column.<Row>fixed(
                        method.id() + unit,
                        decimals,
                        row -> row.partial
                                .peak(method)
                                .map(figure::applyAsDouble)
                                .orElse(Double.NaN)))
                .toList());
    }

    @Override
    public Map<String, Object> settings() {
        return new PeakAnalysis(frames, tuning).settings();
    }

    @Override
    public void run(Driver driver, Sink<Row> rows) throws IOException {
        PeakAnalysis.<Row>run(
                driver,
                frames.settingsFor(driver),
                (frame, peaks, into) -> FramePartials.of(peaks, frames.settings()).rows().stream()
                        .filter(row -> !row.isSidePeak())
                        .forEach(row ->
                                into.add(new Row(frame.timeSeconds(), frame.channel(), row.partial(), row.harmonic()))),
                rows);
    }
}
