package dev.interbin.analysis.pitch;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.Tuning;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The pitch of one voice every 10 ms. Several channels are listed one after another.
 *
 * @param range the fundamentals to look for
 * @param tuning the tuning that names the notes
 */
public record PitchAnalysis(PitchRange range, Tuning tuning) implements TableAnalysis<ChannelRow<Pitch>> {
    @Override
    public Table<ChannelRow<Pitch>> table(Selection selection) {
        return Table.<Pitch>of(
                        fixed("time_s", 2, Pitch::timeSeconds),
                        fixed("frequency_hz", 6, pitch -> pitch.frequencyHz().orElse(Double.NaN)),
                        text("note", pitch -> note(pitch).map(Note::name).orElse("")),
                        fixed("cents", 4, pitch -> note(pitch).map(Note::cents).orElse(Double.NaN)),
                        fixed("confidence", 3, pitch -> pitch.frequencyHz().isPresent() ? pitch.confidence() : 0),
                        fixed(
                                "level_dbfs",
                                2,
                                pitch -> pitch.frequencyHz().isPresent() ? level(pitch.levelDbfs()) : Double.NaN))
                .byChannel(selection.hasAllChannels());
    }

    private Optional<Note> note(Pitch pitch) {
        return pitch.frequencyHz().isPresent()
                ? Optional.of(tuning.nearestNote(pitch.frequencyHz().getAsDouble()))
                : Optional.empty();
    }

    /** Returns the level, or NaN for digital silence. */
    static double level(double dbfs) {
        return dbfs > Units.SILENCE_DBFS ? dbfs : Double.NaN;
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("min-hz", range.minHz());
        settings.put("max-hz", range.maxHz());
        return TuningSettings.add(tuning, settings);
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<Pitch>> rows) throws IOException {
        for (Driver one : driver.byChannel()) {
            PitchFeed.follow(
                    one,
                    range,
                    points -> rows.accept(ChannelRow.of(one.selection().channel(), points)));
        }
    }
}
