package dev.interbin.analysis.spectrum;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.phase;
import static dev.interbin.analysis.table.Column.significant;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.FrameWorker;
import dev.interbin.analysis.ResolutionCheck;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.pitch.TuningSettings;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The peaks of every frame, by each of the chosen methods.
 *
 * @param frames the frames and the methods
 * @param tuning the tuning that names the notes
 */
public record PeakAnalysis(FrameChoice frames, Tuning tuning) implements TableAnalysis<PeakAnalysis.Row> {
    private static final Table<Row> TABLE = Table.of(
            fixed("frame", 0, row -> (double) row.frame),
            fixed("time_s", 9, Row::timeSeconds),
            text("channel", row -> row.channel.toString()),
            text("method", row -> row.peak.method().id()),
            fixed("frequency_hz", 9, row -> row.peak.frequencyHz()),
            fixed("magnitude_dbfs", 6, row -> row.peak.magnitudeDbfs()),
            significant("amplitude", 9, row -> row.peak.amplitude()),
            phase(row -> row.peak.phaseRad()),
            fixed("bin", 9, row -> row.peak.bin()),
            text("note", row -> row.note.name()),
            fixed("cents", 4, row -> row.note.cents()),
            significant("frequency_sd_hz", 4, row -> row.peak.frequencySdHz().orElse(Double.NaN)),
            text("flags", row -> flags(row.peak)),
            significant("decay_db_s", 7, row -> row.peak.decayDbPerSecond().orElse(Double.NaN)),
            significant("glide_hz_s", 7, row -> row.peak.glideHzPerSecond().orElse(Double.NaN)),
            significant("beat_hz", 7, row -> row.peak.beatHz().orElse(Double.NaN)),
            fixed("curvature", 4, row -> row.peak.curvature().orElse(Double.NaN)));

    /** A peak, with its frame's number and time, its channel and its nearest note. */
    public record Row(long frame, double timeSeconds, ChannelChoice channel, Peak peak, Note note) {}

    private static String flags(Peak peak) {
        return peak.flags().isEmpty()
                ? ""
                : peak.flags().stream().sorted().map(PeakFlag::id).collect(Collectors.joining(" "));
    }

    @Override
    public Table<Row> table(Selection selection) {
        return TABLE;
    }

    @Override
    public Map<String, Object> settings() {
        return TuningSettings.add(tuning, frames.peakSettings(false));
    }

    @Override
    public void run(Driver driver, Sink<Row> rows) throws IOException {
        run(
                driver,
                frames.settingsFor(driver),
                (frame, peaks, into) -> {
                    for (Peak peak : peaks) {
                        into.add(new Row(
                                frame.index(),
                                frame.timeSeconds(),
                                frame.channel(),
                                peak,
                                tuning.nearestNote(peak.frequencyHz())));
                    }
                },
                rows);
    }

    /** Turns one frame's peaks into rows, on any thread. */
    interface Lister<R> {
        void list(FrameWorker.Frame frame, List<Peak> peaks, Collection<R> into);
    }

    static <R> void run(Driver driver, AnalysisSettings settings, Lister<R> lister, Sink<R> rows) throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        driver.frames(
                settings,
                () -> {
                    Analyser analyser = new Analyser(settings);
                    return (frame, into) ->
                            lister.list(frame, analyser.peaks(frame.buffer(), frame.offset(), rateHz), into);
                },
                rows);
        if (driver.threads() != Driver.LIVE) {
            ResolutionCheck.notice(driver.selection(), settings).ifPresent(driver.listener()::notice);
        }
    }
}
