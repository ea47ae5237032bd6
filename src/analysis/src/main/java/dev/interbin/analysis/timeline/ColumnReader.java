package dev.interbin.analysis.timeline;

import dev.interbin.analysis.spectrogram.Scale;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Computes the waveform's minimum and maximum per pixel column for a changing view. Only the last view's columns are
 * cached, so scrolling costs just the new columns, and memory does not grow with the recording. Not thread-safe.
 */
public final class ColumnReader {
    /** Columns wider than this many samples come from the overview, if there is one. */
    private static final int MAX_DIRECT_SAMPLES = 4096;

    private static final int MAX_READ_SAMPLES = 1 << 15;

    private final Recording recording;
    private final @Nullable WaveformOverview overview;
    private final ChannelReader waveReader;
    private final NavigableMap<Long, Extremes> extremes = new TreeMap<>();
    private double perColumn;
    private double[][] samples = {{}};
    private long deadline;
    private boolean complete;

    public ColumnReader(Recording recording, ChannelChoice channel, @Nullable WaveformOverview overview)
            throws Problem {
        this.recording = recording;
        this.overview = overview;
        this.waveReader = new ChannelReader(recording, channel);
    }

    /** Computes as much of a view as fits in about the given time. Call again to continue. */
    public WaveformColumns read(Scale time, int columns, Duration timeLimit) throws IOException {
        double rate = recording.sampleRateHz();
        double wanted = (time.max() - time.min()) * rate / columns;
        if (Math.abs(wanted - perColumn) > 1e-6 * wanted) {
            perColumn = wanted;
            extremes.clear();
        }
        long first = Math.round(time.min() * rate / perColumn);
        deadline = System.nanoTime() + timeLimit.toNanos();
        complete = true;
        extremes.keySet().removeIf(column -> column < first || column >= first + columns);
        List<Optional<Extremes>> waveform = new ArrayList<>();
        for (long column = first; column < first + columns; column++) {
            waveform.add(extremesOf(column));
        }
        return new WaveformColumns(first * perColumn / rate, (first + columns) * perColumn / rate, waveform, complete);
    }

    private boolean hasTime() {
        boolean left = System.nanoTime() - deadline < 0;
        complete &= left;
        return left;
    }

    /** A column includes the next one's first sample, so that a smooth wave is drawn without gaps. */
    private Optional<Extremes> extremesOf(long column) throws IOException {
        long from = (long) Math.floor(column * perColumn);
        long to = (long) ((column + 1) * perColumn) + 1;
        if (from < recording.start() || from >= recording.end()) {
            return Optional.empty();
        }
        if (overview != null && perColumn > MAX_DIRECT_SAMPLES) {
            complete &= overview.isComplete();
            return overview.between(from, to);
        }
        Extremes found = extremes.get(column);
        if (found == null && hasTime()) {
            int count = (int) Math.min(MAX_READ_SAMPLES, to - from);
            samples = samples[0].length < count ? new double[1][count] : samples;
            int got = waveReader.read(from, count, samples, 0);
            found = Extremes.of(samples[0], 0, got);
            if (got == count) {
                extremes.put(column, found);
            }
        }
        return Optional.ofNullable(found).filter(known -> known.low() <= known.high());
    }
}
