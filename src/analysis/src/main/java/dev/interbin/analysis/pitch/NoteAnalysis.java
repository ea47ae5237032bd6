package dev.interbin.analysis.pitch;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.significant;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Tuning;
import dev.interbin.engine.music.Vibrato;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * The notes of one voice, and the columns of their table. The driver's consecutive blocks go to a {@link PitchTracker}, which gives the pitch curve, and a {@link NoteFinder} segments it into
 * notes. A note that crosses an end of the span is truncated there. Several channels are listed one after another.
 *
 * @param range the fundamentals to look for
 * @param tuning the tuning that names the notes
 */
public record NoteAnalysis(PitchRange range, Tuning tuning) implements TableAnalysis<ChannelRow<PlayedNote>> {
    /** Returns the columns. {@code nearest} gives the note that is nearest to a frequency in hertz. */
    public static Table<PlayedNote> table(DoubleFunction<Note> nearest) {
        return Table.of(
                fixed("start_s", 2, PlayedNote::startSeconds),
                fixed("end_s", 2, PlayedNote::endSeconds),
                text("note", note -> nearest.apply(note.frequencyHz()).name()),
                fixed("frequency_hz", 6, PlayedNote::frequencyHz),
                fixed("cents", 4, note -> nearest.apply(note.frequencyHz()).cents()),
                fixed(
                        "vibrato_hz",
                        2,
                        note -> note.vibrato().map(Vibrato::rateHz).orElse(Double.NaN)),
                fixed(
                        "vibrato_cents",
                        1,
                        note -> note.vibrato().map(Vibrato::depthCents).orElse(Double.NaN)),
                significant("inharmonicity", 3, note -> note.inharmonicity().orElse(Double.NaN)),
                significant("frequency_sd_hz", 2, PlayedNote::deviationHz),
                fixed("level_dbfs", 2, note -> PitchAnalysis.level(note.levelDbfs())));
    }

    @Override
    public Table<ChannelRow<PlayedNote>> table(Selection selection) {
        return table(tuning::nearestNote).byChannel(selection.hasAllChannels());
    }

    @Override
    public Map<String, Object> settings() {
        return new PitchAnalysis(range, tuning).settings();
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<PlayedNote>> rows) throws IOException {
        for (Driver one : driver.byChannel()) {
            List<PlayedNote> found = new ArrayList<>();
            NoteFinder finder = new NoteFinder(found::add);
            Sink<Pitch> toNotes = points -> {
                points.forEach(finder);
                if (!found.isEmpty()) {
                    rows.accept(ChannelRow.of(one.selection().channel(), found));
                    found.clear();
                }
            };
            PitchFeed.follow(one, range, toNotes);
            finder.finish();
            toNotes.accept(List.of());
        }
    }
}
