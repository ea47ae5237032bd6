package dev.interbin.formats.csv;

import dev.interbin.analysis.pitch.PitchJob;
import dev.interbin.analysis.pitch.PitchRun;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Tuning;
import dev.interbin.engine.music.Vibrato;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the pitch curves or the notes of one or more recordings. With all channels, each follows the last, and a last column names it. */
public final class PitchCsv {
    /** What is listed. */
    public enum Content {
        CURVE("time_s,frequency_hz,note,cents,confidence,level_dbfs"),
        NOTES(
                "start_s,end_s,note,frequency_hz,cents,vibrato_hz,vibrato_cents,inharmonicity,frequency_sd_hz,level_dbfs");

        private final String columns;

        Content(String columns) {
            this.columns = columns;
        }
    }

    private final Content content;
    private final PitchJob job;
    private final Tuning tuning;
    private final Listing listing;
    private final CsvBuffer rows;

    /** With {@code namesFiles}, each row begins with its recording's name. */
    public PitchCsv(
            OutputStream out, Content content, PitchJob job, CsvStyle style, Tuning tuning, boolean namesFiles) {
        this.content = content;
        this.job = job;
        this.tuning = tuning;
        this.listing = new Listing(
                out,
                style,
                List.of((content.columns + (namesChannels() ? ",channel" : "")).split(",", -1)),
                namesFiles);
        this.rows = new CsvBuffer(style);
    }

    private boolean namesChannels() {
        return job.channel().equals(ChannelChoice.ALL);
    }

    /** Analyses a recording and adds its rows. */
    public void add(Recording recording, ProgressListener listener) throws IOException {
        byte[] lead = listing.lead(recording);
        for (ChannelChoice channel : job.channel().resolve(recording)) {
            if (content == Content.CURVE) {
                PitchRun.curve(recording, job.withChannel(channel), listener, points -> {
                    points.forEach(pitch -> end(cells(rows.cells(lead), pitch), channel));
                    listing.write(rows.take());
                });
            } else {
                PitchRun.notes(
                        recording,
                        job.withChannel(channel),
                        listener,
                        note -> listing.write(end(cells(rows.cells(lead), note, tuning), channel)
                                .take()));
            }
        }
        listing.begin();
    }

    private CsvBuffer cells(CsvBuffer row, Pitch pitch) {
        row.fixed(pitch.timeSeconds(), 2);
        if (pitch.frequencyHz().isEmpty()) {
            return row.empty().empty().empty().fixed(0, 3).empty();
        }
        double hz = pitch.frequencyHz().getAsDouble();
        Note note = tuning.nearestNote(hz);
        return row.fixed(hz, 6)
                .text(note.name())
                .fixed(note.cents(), 4)
                .fixed(pitch.confidence(), 3)
                .fixed(level(pitch.levelDbfs()), 2);
    }

    /** Returns notes as text to paste into a spreadsheet, with tabs between the cells. */
    public static String table(List<PlayedNote> notes, CsvStyle style, Tuning tuning) {
        CsvBuffer text = new CsvBuffer(style).row(List.of(Content.NOTES.columns.split(",", -1)));
        notes.forEach(note -> cells(text, note, tuning).endRow());
        return style.withTabs(text.take());
    }

    private static CsvBuffer cells(CsvBuffer row, PlayedNote played, Tuning tuning) {
        Note note = tuning.nearestNote(played.frequencyHz());
        return row.fixed(played.startSeconds(), 2)
                .fixed(played.endSeconds(), 2)
                .text(note.name())
                .fixed(played.frequencyHz(), 6)
                .fixed(note.cents(), 4)
                .fixed(played.vibrato().map(Vibrato::rateHz).orElse(Double.NaN), 2)
                .fixed(played.vibrato().map(Vibrato::depthCents).orElse(Double.NaN), 1)
                .significant(played.inharmonicity().orElse(Double.NaN), 3)
                .significant(played.deviationHz(), 2)
                .fixed(level(played.levelDbfs()), 2);
    }

    private static double level(double dbfs) {
        return dbfs > Units.SILENCE_DBFS ? dbfs : Double.NaN;
    }

    private CsvBuffer end(CsvBuffer row, ChannelChoice channel) {
        return (namesChannels() ? row.text(channel.toString()) : row).endRow();
    }
}
