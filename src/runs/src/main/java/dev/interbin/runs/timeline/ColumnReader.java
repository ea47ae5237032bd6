package dev.interbin.runs.timeline;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the timeline's columns for one view after another. It keeps only those of the last view, so a view that
 * scrolls costs just its new columns, and memory does not grow with the recording. For one thread.
 */
public final class ColumnReader {
    /** Columns of more samples come from the overview, if there is one. */
    private static final int MOST_DIRECT_SAMPLES = 4096;

    private static final int LONGEST_FRAME = 1 << 15;
    private static final int STEPS_PER_FRAME = 128;
    private static final int MOST_TRACKS = 24;

    /**
     * What to read.
     *
     * @param time the seconds
     * @param frequency the spectrogram's hertz
     * @param columns the width in pixels
     * @param rows the spectrogram's height in pixels; 0 for none
     * @param settings how to analyse its frames
     */
    public record Request(Scale time, Scale frequency, int columns, int rows, AnalysisSettings settings) {}

    private final Recording recording;
    private final @Nullable Overview overview;
    private final LaneReader waveReader;
    private final SlidingReader frameReader;
    private final NavigableMap<Long, Extremes> extremes = new TreeMap<>();
    private final NavigableMap<Long, Optional<SpectrogramColumn>> spectra = new TreeMap<>();
    private Analyser analyser = new Analyser(AnalysisSettings.defaults());
    private List<Object> spectraKey = List.of();
    private double perColumn;
    private double[][] samples = {{}};
    private long deadline;
    private boolean complete;

    public ColumnReader(Recording recording, ChannelChoice lane, @Nullable Overview overview) throws Problem {
        this.recording = recording;
        this.overview = overview;
        this.waveReader = new LaneReader(recording, lane);
        this.frameReader = new SlidingReader(recording, lane);
    }

    /** Returns as much of a view as can be made in about the given time. A further call goes on from there. */
    public Columns read(Request view, Duration patience) throws IOException {
        double rate = recording.sampleRateHz();
        double wanted = (view.time().max() - view.time().min()) * rate / view.columns();
        if (Math.abs(wanted - perColumn) > 1e-6 * wanted) {
            perColumn = wanted;
            extremes.clear();
        }
        long first = Math.round(view.time().min() * rate / perColumn);
        deadline = System.nanoTime() + patience.toNanos();
        complete = true;
        extremes.keySet().removeIf(column -> column < first || column >= first + view.columns());
        List<Optional<Extremes>> waveform = new ArrayList<>();
        for (long column = first; column < first + view.columns(); column++) {
            waveform.add(extremesOf(column));
        }
        List<Optional<SpectrogramColumn>> spectrogram = view.rows() > 0 ? spectrogram(view, first) : List.of();
        return new Columns(
                first * perColumn / rate, (first + view.columns()) * perColumn / rate, waveform, spectrogram, complete);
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
        if (overview != null && perColumn > MOST_DIRECT_SAMPLES) {
            complete &= overview.isComplete();
            return overview.between(from, to);
        }
        Extremes found = extremes.get(column);
        if (found == null && hasTime()) {
            int count = (int) Math.min(LONGEST_FRAME, to - from);
            samples = samples[0].length < count ? new double[1][count] : samples;
            int got = waveReader.read(from, count, samples, 0);
            found = Overview.extremes(samples[0], 0, got);
            if (got == count) {
                extremes.put(column, found);
            }
        }
        return Optional.ofNullable(found).filter(known -> known.low() <= known.high());
    }

    private List<Optional<SpectrogramColumn>> spectrogram(Request view, long first) throws IOException {
        AnalysisSettings chosen = view.settings();
        int length = Math.min(chosen.frameLength(), LONGEST_FRAME);
        AnalysisSettings settings = chosen.withFrameLength(length)
                .withPadding(2)
                .withMethods(Method.QIFFT)
                .withMaxPeaks(MOST_TRACKS);
        List<Object> key = List.of(settings, view.frequency(), view.rows());
        if (!key.equals(spectraKey)) {
            spectraKey = key;
            spectra.clear();
            analyser = new Analyser(settings);
        }
        int step = Math.max(1, length / STEPS_PER_FRAME);
        List<Optional<SpectrogramColumn>> columns = new ArrayList<>();
        Set<Long> used = new HashSet<>();
        for (long column = first; column < first + view.columns(); column++) {
            long start = Math.round((column + 0.5) * perColumn / step) * step - length / 2;
            used.add(start);
            if (!spectra.containsKey(start)
                    && start >= recording.start()
                    && start + length <= recording.end()
                    && hasTime()) {
                spectra.put(
                        start,
                        frameReader
                                .read(start, length)
                                .map(frame -> new SpectrogramColumn(
                                        analyser.analyse(frame, recording.sampleRateHz()),
                                        view.frequency(),
                                        view.rows())));
            }
            columns.add(spectra.getOrDefault(start, Optional.empty()));
        }
        spectra.keySet().retainAll(used);
        return columns;
    }
}
