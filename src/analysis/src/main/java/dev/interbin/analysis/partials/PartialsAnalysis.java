package dev.interbin.analysis.partials;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.pitch.TuningSettings;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import dev.interbin.engine.partials.NotePartial;
import dev.interbin.engine.partials.PartialFlag;
import dev.interbin.engine.partials.WholeNote;
import dev.interbin.engine.partials.WholeNoteAnalyser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/**
 * The partials of a whole note, and the columns of their table. A {@link WholeNoteAnalyser} reads the driver's random-access
 * signal. A notice says which kind of sound it found.
 *
 * @param maxPartials the most rows for one channel
 * @param tuning the tuning that names the notes
 */
public record PartialsAnalysis(int maxPartials, Tuning tuning)
        implements TableAnalysis<ChannelRow<PartialsAnalysis.Row>> {
    public static final int DEFAULT_MAX_PARTIALS = 100;

    /**
     * One row.
     *
     * @param note the whole note, with its times counted from the start of the recording
     * @param partial one of its partials
     */
    public record Row(WholeNote note, NotePartial partial) {}

    /** Returns the columns. {@code nearest} gives the note that is nearest to a frequency in hertz. */
    public static Table<Row> table(DoubleFunction<Note> nearest) {
        return Table.of(
                Column.fixed("time_s", 9, row -> row.note.startSeconds()),
                Column.fixed(
                        "harmonic",
                        0,
                        row -> row.partial.harmonic().stream()
                                .asDoubleStream()
                                .findAny()
                                .orElse(Double.NaN)),
                Column.fixed("frequency_hz", 9, row -> row.partial.frequencyHz()),
                Column.fixed("ratio", 6, row -> row.note.ratio(row.partial)),
                Column.text(
                        "note", row -> nearest.apply(row.partial.frequencyHz()).name()),
                Column.fixed(
                        "cents",
                        4,
                        row -> nearest.apply(row.partial.frequencyHz()).cents()),
                Column.fixed("magnitude_dbfs", 6, row -> row.partial.magnitudeDbfs()),
                Column.phase(row -> row.partial.phaseRad().orElse(Double.NaN)),
                Column.significant(
                        "decay_db_s",
                        8,
                        row -> row.partial
                                .decay()
                                .map(NotePartial.Decay::dbPerSecond)
                                .orElse(Double.NaN)),
                Column.significant("t60_s", 6, row -> row.partial.t60Seconds().orElse(Double.NaN)),
                Column.significant("q", 6, row -> row.partial.qualityFactor().orElse(Double.NaN)),
                Column.significant(
                        "damping", 6, row -> row.partial.dampingRatio().orElse(Double.NaN)),
                Column.significant("frequency_sd_hz", 3, row -> row.partial.frequencySdHz()),
                Column.significant(
                        "decay_sd_db_s",
                        3,
                        row -> row.partial
                                .decay()
                                .map(NotePartial.Decay::sdDbPerSecond)
                                .orElse(Double.NaN)),
                Column.text(
                        "flags",
                        row -> row.partial.flags().stream()
                                .sorted()
                                .map(PartialFlag::id)
                                .collect(Collectors.joining(" "))),
                Column.text("kind", row -> row.note.kind().id()),
                Column.significant(
                        "inharmonicity",
                        3,
                        row -> row.note
                                .series()
                                .map(series -> series.inharmonicity().orElse(Double.NaN))
                                .orElse(Double.NaN)));
    }

    @Override
    public Table<ChannelRow<Row>> table(Selection selection) {
        return table(tuning::nearestNote).byChannel(selection.hasAllChannels());
    }

    @Override
    public Map<String, Object> settings() {
        return TuningSettings.add(tuning, new LinkedHashMap<>(Map.of("max-peaks", maxPartials)));
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<Row>> rows) throws IOException {
        for (Driver one : driver.byChannel()) {
            WholeNote note = analyse(one, maxPartials);
            driver.listener().notice(describe(note));
            rows.accept(ChannelRow.of(one.selection().channel(), rowsOf(note)));
        }
    }

    public static List<Row> rowsOf(WholeNote note) {
        return note.partials().stream().map(partial -> new Row(note, partial)).toList();
    }

    /** Analyses one channel. The result's times count from the start of the recording. */
    public static WholeNote analyse(Driver driver, int maxPartials) throws IOException {
        ChannelSignal signal = driver.signal(3);
        double rateHz = driver.recording().sampleRateHz();
        WholeNote note =
                signal.use(() -> WholeNoteAnalyser.analyse(signal, rateHz, maxPartials, signal::reportProgress));
        double offset = signal.from() / rateHz;
        return new WholeNote(
                note.kind(),
                offset + note.startSeconds(),
                offset + note.endSeconds(),
                note.partials(),
                note.series(),
                note.noteStarts().stream().map(start -> offset + start).toList(),
                note.isCutShort());
    }

    /** Says which kind of sound it is, and which times were analysed. */
    public static String describe(WholeNote note) {
        return note.isCutShort()
                ? tr("{0}; the rest is beyond the length limit, so choose a range to analyse it", describeKind(note))
                : describeKind(note);
    }

    private static String describeKind(WholeNote note) {
        String from = seconds(note, note.startSeconds());
        String to = seconds(note, note.endSeconds());
        return switch (note.kind()) {
            case STRIKE -> tr("a strike or pluck, from {0} to {1} s", from, to);
            case HELD -> tr("a held sound, from {0} to {1} s", from, to);
            case NOISE_DRIVEN -> tr("resonances driven by noise, from {0} to {1} s", from, to);
            case SEVERAL_NOTES ->
                tr(
                        "several notes, beginning at {0} s; choose a range with one of them",
                        note.noteStarts().stream()
                                        .limit(8)
                                        .map(start -> seconds(note, start))
                                        .collect(Collectors.joining(", "))
                                + (note.noteStarts().size() > 8 ? ", …" : ""));
            case UNSTEADY ->
                tr(
                        "the sound from {0} to {1} s neither dies away nor stays the same, so it has no fixed partials; its tracks show how they move",
                        from, to);
            case NOISE -> tr("no partial stands out from the noise, from {0} to {1} s", from, to);
        };
    }

    /** Gives milliseconds, or as many more decimals as resolve a hundredth of the note. */
    private static String seconds(WholeNote note, double seconds) {
        int decimals =
                (int) Math.max(3, Math.min(9, Math.ceil(2 - Math.log10(note.endSeconds() - note.startSeconds()))));
        return BigDecimal.valueOf(seconds)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
