package dev.interbin.analysis.spectrogram;

import dev.interbin.analysis.MemoryBudget;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Spectrograph;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Computes spectrograms progressively for a changing view. A quick preview comes from a sparse subset of the frames, or
 * from the previous view, and is refined until every sample has contributed. Memory depends only on the number of
 * pixels. Not thread-safe.
 */
public final class SpectrogramReader {
    /** More columns than this per frame length would be nearly identical. */
    private static final int MAX_COLUMNS_PER_FRAME = 128;

    /** The deadline is checked after about this many samples. */
    private static final int STEP_SAMPLES = 1 << 16;

    /**
     * The preview first analyses one frame in every this many columns, then at smaller strides while that saves time.
     */
    private static final int MAX_STRIDE = 64;

    /**
     * How many earlier zoom levels stay cached. The costliest are kept, so that returning to the whole file is instant.
     */
    private static final int KEPT_CACHES = 2;

    /**
     * The view to compute.
     *
     * @param time the time axis, in seconds
     * @param frequency the frequency axis, in Hz
     * @param columns the width in pixels
     * @param rows the height in pixels
     * @param settings the frame length, window and padding
     * @param sharp whether to reassign energy to its centre of gravity in time and frequency
     * @param growing whether the recording is still growing, so that incomplete frames wait rather than being
     *     zero-padded
     */
    public record Request(
            Scale time,
            Scale frequency,
            int columns,
            int rows,
            AnalysisSettings settings,
            boolean sharp,
            boolean growing) {}

    private final Recording recording;
    private final SlidingReader sound;
    private final List<ColumnCache> caches = new ArrayList<>();
    private AnalysisSettings settings = AnalysisSettings.defaults();
    private @Nullable Spectrograph spectrograph;
    private @Nullable Spectrogram last;
    private @Nullable ColumnCache lastCache;

    public SpectrogramReader(Recording recording, ChannelChoice channel) throws Problem {
        this.recording = recording;
        this.sound = new SlidingReader(recording, channel);
    }

    /** Computes as much of a view as fits in about the given time. Call again to continue. */
    public Spectrogram read(Request view, Duration timeLimit) throws IOException {
        long deadline = System.nanoTime() + timeLimit.toNanos();
        ColumnCache cache = cacheFor(view);
        SpectrogramLayout layout = cache.layout;
        double seconds = layout.columnSamples() / recording.sampleRateHz();
        long first = (long) Math.floor(view.time().min() / seconds + 1e-6);
        long end = Math.max(first + 1, (long) Math.ceil(view.time().max() / seconds - 1e-6));
        cache.keep(first, end);
        Spectrogram before = last;
        if (before != null && cache != lastCache) {
            UnaryOperator<float[]> resample = before.resamplerTo(layout.frequency(), layout.rows());
            LongStream.range(first, end)
                    .forEach(index ->
                            cache.setPlaceholder(index, () -> resample.apply(before.column((index + 0.5) * seconds))));
        }
        lastCache = cache;
        int frames = layout.framesPerColumn();
        long[] due = LongStream.range(first - layout.reach(), end + layout.reach())
                .filter(index -> hasSound(layout, index, view.growing()))
                .toArray();
        for (int stride = MAX_STRIDE; stride * (long) frames >= MAX_STRIDE / 4 && !view.growing(); stride /= 4) {
            for (int i = 0; i < due.length && System.nanoTime() - deadline < 0; i += stride) {
                if (cache.isBlank(due[i])) {
                    add(cache, due[i], frames / 2, frames / 2 + 1);
                }
            }
        }
        int step = Math.max(1, STEP_SAMPLES / settings.frameLength());
        long done = 0;
        for (long index : due) {
            while (cache.framesDone(index) < frames && System.nanoTime() - deadline < 0) {
                add(cache, index, cache.framesDone(index), Math.min(frames, cache.framesDone(index) + step));
            }
            done += cache.framesDone(index);
        }
        float[][] columns = LongStream.range(first, end).mapToObj(cache::shown).toArray(float[][]::new);
        double fraction = due.length == 0 ? 1 : (double) done / frames / due.length;
        last = new Spectrogram(layout.frequency(), layout.rows(), seconds, first, columns, fraction);
        return fraction == 1 || view.growing()
                ? last
                : new Spectrogram(layout.frequency(), layout.rows(), seconds, first, fillGaps(columns), fraction);
    }

    /** Fills the preview's gaps by repeating each known column, for up to one stride. */
    private static float[][] fillGaps(float[][] columns) {
        float[][] filled = columns.clone();
        int known = 0;
        for (int i = 0; i < columns.length; i++) {
            known = columns[i].length > 0 ? i : known;
            filled[i] = i - known < MAX_STRIDE ? columns[known] : columns[i];
        }
        return filled;
    }

    private boolean hasSound(SpectrogramLayout layout, long index, boolean growing) {
        long end = layout.frameStart(index, layout.framesPerColumn() - 1) + settings.frameLength();
        return end > recording.start()
                && (growing ? end <= recording.end() : layout.frameStart(index, 0) < recording.end());
    }

    private ColumnCache cacheFor(Request view) throws Problem {
        AnalysisSettings asked = view.settings();
        AnalysisSettings wanted = AnalysisSettings.defaults()
                .withFrameLength(asked.frameLength())
                .withWindow(asked.window())
                .withPadding(asked.padding());
        if (!wanted.equals(settings)) {
            MemoryBudget.analysers(wanted, 1);
            settings = wanted;
            spectrograph = null;
            caches.clear();
        }
        double samples = (view.time().max() - view.time().min()) * recording.sampleRateHz() / view.columns();
        SpectrogramLayout layout = new SpectrogramLayout(
                Math.max(samples, Math.max(1, (double) wanted.frameLength() / MAX_COLUMNS_PER_FRAME)),
                view.frequency(),
                view.rows(),
                wanted,
                view.sharp());
        Optional<ColumnCache> known =
                caches.stream().filter(cache -> cache.layout.isLike(layout)).findFirst();
        if (known.isEmpty()) {
            if (caches.size() > KEPT_CACHES) {
                caches.remove(Collections.min(caches, Comparator.comparingLong(ColumnCache::rebuildCost)));
            }
            caches.add(new ColumnCache(layout, recording.sampleRateHz()));
        }
        return known.orElse(caches.get(caches.size() - 1));
    }

    private void add(ColumnCache cache, long index, int from, int to) throws IOException {
        long start = cache.layout.frameStart(index, from);
        int count = (int) (cache.layout.frameStart(index, to - 1) - start) + settings.frameLength();
        spectrograph = spectrograph == null ? new Spectrograph(settings) : spectrograph;
        cache.add(index, from, to, sound.readPadded(start, count), spectrograph);
    }
}
