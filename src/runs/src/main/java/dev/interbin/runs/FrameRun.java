package dev.interbin.runs;

import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Monitor;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Wording;
import dev.interbin.engine.AnalysisSettings;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Feeds a recording's frames to sinks on several threads, and delivers their results in order. Batches do not depend
 * on the number of threads, so neither do the results; only a few exist at a time, so memory is bounded.
 */
public final class FrameRun {
    private static final int BATCH_SAMPLES = 1 << 16;
    private static final int MOST_BATCH_FRAMES = 64;

    /**
     * Takes each batch's result.
     *
     * @param <T> the result
     */
    public interface Output<T> {
        void accept(T result) throws IOException;
    }

    private final Recording recording;
    private final Job job;
    private final Monitor monitor;
    private final int threads;

    /** With no threads, each frame is delivered as soon as it can be read, which suits live sound. */
    public FrameRun(Recording recording, Job job, int threads, Monitor monitor) {
        this.recording = recording;
        this.job = job;
        this.monitor = monitor;
        this.threads = threads;
    }

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public <T> void run(Supplier<FrameSink<T>> sinks, Output<T> output) throws IOException {
        LaneReader reader = new LaneReader(recording, job.channel());
        int affordable = MemoryBudget.analysers(job.settings(), reader.lanes().size());
        Span span = job.span();
        OptionalDouble oneFrame = span.isOneFrame()
                ? OptionalDouble.of(span.fromSeconds())
                : threads > 0 ? Excerpt.onlyIntactSeconds(recording, job) : OptionalDouble.empty();
        if (oneFrame.isPresent()) {
            single(oneFrame.getAsDouble(), sinks.get(), output);
        } else if (batches(reader, Math.min(threads, affordable), sinks, output) > 0) {
            reader.mixing().cancellation().ifPresent(monitor::notice);
        } else if (threads > 0) {
            double end = recording.exactEnd() / recording.sampleRateHz();
            if (span.fromSeconds() >= end) {
                throw new Problem(recording.name(), Wording.rangeAfterEnd(recording.end(), recording.sampleRateHz()));
            }
            if (recording.end() >= job.settings().frameLength()) {
                monitor.notice("no whole frame lies in the range; analysing the one centred on it");
            }
            single((span.fromSeconds() + Math.min(end, span.toSeconds())) / 2, sinks.get(), output);
        }
        recording.notices().forEach(monitor::notice);
    }

    private <T> void single(double seconds, FrameSink<T> sink, Output<T> output) throws IOException {
        Excerpt excerpt = Excerpt.at(recording, job.channel(), job.settings().frameLength(), seconds);
        excerpt.notices().forEach(monitor::notice);
        for (int lane = 0; lane < excerpt.lanes().size(); lane++) {
            sink.accept(
                    new FrameSink.Place(
                            0, excerpt.timeSeconds(), excerpt.lanes().get(lane)),
                    excerpt.samples(lane),
                    0);
        }
        output.accept(sink.take());
    }

    /** Returns the number of frames that there were. */
    private <T> long batches(LaneReader reader, int workers, Supplier<FrameSink<T>> sinks, Output<T> output)
            throws IOException {
        AnalysisSettings settings = job.settings();
        int hop = settings.hopSamples();
        long from = Math.max(recording.start(), recording.sampleAt(job.span().fromSeconds()));
        long to = recording.sampleAt(job.span().toSeconds());
        long first = (from + hop - 1) / hop;
        long end = Math.floorDiv(to - settings.frameLength(), hop) + 1;
        int capacity = threads == 0 ? 1 : batchFrames(reader.lanes().size());
        Damage damage = new Damage(recording, settings.frameLength(), monitor);
        Batch[] ring = new Batch[2 * workers + 1];
        ThreadLocal<FrameSink<T>> sink = ThreadLocal.withInitial(sinks);
        Batch before = null;
        long next = first;
        try (OrderedWork<T> work = new OrderedWork<>(workers, ring.length - 1, output)) {
            for (int turn = 0; next < end; turn = (turn + 1) % ring.length) {
                if (ring[turn] == null) {
                    ring[turn] = new Batch(recording, reader, settings, capacity);
                }
                Batch batch = ring[turn];
                int wanted = (int) Math.min(capacity, end - next);
                int got = batch.fill(next, wanted, before, damage);
                if (got > 0) {
                    work.submit(() -> batch.feed(sink.get()));
                }
                next += got;
                before = batch;
                monitor.progress(Math.min(
                        1, (double) (next * hop - from) / Math.max(1, Math.min(to, recording.end()) - from)));
                if (got < wanted) {
                    break;
                }
            }
            work.finish();
        } finally {
            sink.remove();
        }
        damage.finish();
        return next - first;
    }

    private int batchFrames(int lanes) {
        int stride = Math.min(job.settings().hopSamples(), job.settings().frameLength());
        return Math.max(1, Math.min(MOST_BATCH_FRAMES, BATCH_SAMPLES / stride) / lanes);
    }
}
