package dev.interbin.analysis.pitch;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.significant;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.music.ChordTracker;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.NoteFlag;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PitchTracker;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Tuning;
import dev.interbin.engine.music.Vibrato;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/**
 * The notes of one voice or of chords, and the columns of their table. For one voice a {@link PitchTracker} gives the pitch curve, and a
 * {@link NoteFinder} segments it; chords come from a {@link ChordTracker}. A note that crosses an end of the span is truncated there. Several channels are listed one after another.
 *
 * @param range the fundamentals to look for
 * @param tuning the tuning that names the notes
 * @param chords whether several notes may sound at once
 * @param corrections the notes that the user has deleted or merged
 */
public record NoteAnalysis(PitchRange range, Tuning tuning, boolean chords, NoteCorrections corrections)
        implements TableAnalysis<ChannelRow<PlayedNote>> {
    private static final Table<PlayedNote> FLAGS = Table.of(text(
            "flags", note -> note.flags().stream().sorted().map(NoteFlag::id).collect(Collectors.joining(" "))));

    /** Returns the columns. {@code nearest} gives the note that is nearest to a frequency in hertz. */
    public static Table<PlayedNote> table(DoubleFunction<Note> nearest) {
        return figures(nearest).and(FLAGS);
    }

    private static Table<PlayedNote> figures(DoubleFunction<Note> nearest) {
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
        // The channel's column was released before that of the flags, and keeps its place.
        return figures(tuning::nearestNote)
                .byChannel(selection.hasAllChannels())
                .and(FLAGS.byChannel(false));
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new PitchAnalysis(range, tuning).settings();
        settings.put("chords", chords ? "yes" : "no");
        return settings;
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<PlayedNote>> rows) throws IOException {
        for (Driver one : driver.byChannel()) {
            Sink<PlayedNote> notes =
                    found -> rows.accept(ChannelRow.of(one.selection().channel(), found));
            if (corrections.steps().isEmpty()) {
                follow(one, notes);
            } else {
                followAndCorrect(one, notes);
            }
        }
    }

    /** Corrections name the notes of the whole sound, so those are found first, and cut to the span afterwards. */
    private void followAndCorrect(Driver driver, Sink<PlayedNote> notes) throws IOException {
        List<PlayedNote> found = new ArrayList<>();
        follow(driver.with(driver.selection().withSpan(Span.WHOLE)), found::addAll);
        notes.acceptAll(corrections.applyTo(new NoteList(found)).all().stream()
                .flatMap(note -> PitchFeed.cut(note, driver.selection().span()).stream()));
    }

    private void follow(Driver driver, Sink<PlayedNote> notes) throws IOException {
        if (chords) {
            PitchFeed.followChords(driver, range, notes);
        } else {
            followVoice(driver, notes);
        }
    }

    private void followVoice(Driver driver, Sink<PlayedNote> notes) throws IOException {
        List<PlayedNote> found = new ArrayList<>();
        NoteFinder finder = new NoteFinder(found::add);

        Sink<Pitch> toNotes = points -> {
            points.forEach(finder);
            if (!found.isEmpty()) {

                notes.accept(found);
                found.clear();
            }
        };
        PitchFeed.follow(driver, range, toNotes);
        finder.finish();
        toNotes.accept(List.of());
    }
}
