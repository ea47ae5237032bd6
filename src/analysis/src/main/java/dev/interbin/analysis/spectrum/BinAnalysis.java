package dev.interbin.analysis.spectrum;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.phase;
import static dev.interbin.analysis.table.Column.significant;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.FrameWorker;
import dev.interbin.analysis.OrderedExecutor;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Spectrum;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The raw, unpadded bins of one frame, or of every frame of a range, from DC to Nyquist.
 *
 * @param frames the frames and the window
 * @param namesMono whether to add the {@code channel} column for a mono file too when all channels are chosen, as a
 *     table of several files needs
 */
public record BinAnalysis(FrameChoice frames, boolean namesMono) implements TableAnalysis<BinAnalysis.Row> {
    private static final Table<Row> TABLE = Table.of(
            fixed("bin", 0, Row::bin),
            fixed("frequency_hz", 9, row -> row.spectrum.frequencyHz(row.bin)),
            fixed("magnitude_dbfs", 6, row -> row.spectrum.magnitudeDbfs(row.bin)),
            significant("amplitude", 9, row -> row.spectrum.amplitude(row.bin)),
            phase(row -> row.spectrum.phaseRad(row.bin)));

    /** One bin of a frame's spectrum, with the frame's channel and time. */
    public record Row(Spectrum spectrum, int bin, ChannelChoice channel, double timeSeconds) {}

    @Override
    public Table<Row> table(Selection selection) {
        return TABLE.andIf(
                        selection.hasAllChannels()
                                && (namesMono || selection.recording().channels() > 1),
                        text("channel", row -> row.channel.toString()))
                .andIf(!selection.span().isOneFrame(), fixed("time_s", 9, Row::timeSeconds));
    }

    @Override
    public Map<String, Object> settings() {
        return frames.frameSettings(false);
    }

    /** The threads format the rows in small pieces, because the rows of a whole batch of long frames would take gigabytes. */
    @Override
    public void run(Driver driver, Sink<Row> rows) throws IOException {
        AnalysisSettings settings = frames.settingsFor(driver).withPadding(1);
        try (OrderedExecutor threads = driver.startThreads()) {
            Sink<Row> inParallel = piece -> threads.submit(() -> rows.prepare(piece));
            new Driver(driver.selection(), 1, driver.listener())
                    .<FrameWorker.Frame>frames(settings, () -> (frame, batch) -> batch.add(frame), batch -> {
                        for (FrameWorker.Frame frame : batch) {
                            inParallel.acceptAll(
                                    rowsOf(frame, settings, driver.recording().sampleRateHz()));
                        }
                    });
            threads.finish();
        }
    }

    private static Stream<Row> rowsOf(FrameWorker.Frame frame, AnalysisSettings settings, double rateHz) {
        int end = Math.min(frame.buffer().length, frame.offset() + settings.frameLength());
        Spectrum spectrum =
                Spectrum.of(Arrays.copyOfRange(frame.buffer(), frame.offset(), end), rateHz, settings.window(), 1);
        return IntStream.range(0, spectrum.size())
                .mapToObj(bin -> new Row(spectrum, bin, frame.channel(), frame.timeSeconds()));
    }
}
