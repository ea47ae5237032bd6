package dev.interbin.analysis;

import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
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
    private final ProgressListener listener;
    private final int threads;

    /** With no threads, each frame is delivered as soon as it can be read, which suits live sound. */
    public FrameRun(Recording recording, Job job, int threads, ProgressListener listener) {
        this.recording = recording;
        this.job = job;
        this.listener = listener;
        this.threads = threads;
    }

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public <T> void run(Supplier<FrameSink<T>> sinks, Output<T> output) throws IOException {
        ChannelReader reader = new ChannelReader(recording, job.channel());
        int affordable =
                MemoryBudget.analysers(job.settings(), reader.channels().size());
        Span span = job.span();
        OptionalDouble oneFrame = span.isOneFrame()
                ? OptionalDouble.of(span.fromSeconds())
                : threads > 0 ? FrameSamples.onlyIntactSeconds(recording, job) : OptionalDouble.empty();
        if (oneFrame.isPresent()) {
            single(oneFrame.getAsDouble(), sinks.get(), output);
        } else if (batches(reader, Math.min(threads, affordable), sinks, output) > 0) {
            reader.mixing().cancellation().ifPresent(listener::notice);
        } else if (threads > 0) {
            double end = recording.exactEnd() / recording.sampleRateHz();
            if (span.fromSeconds() >= end) {
                throw new Problem(
                        recording.name(), CommonMessages.rangeAfterEnd(recording.end(), recording.sampleRateHz()));
            }
            if (recording.end() >= job.settings().frameLength()) {
                listener.notice("no whole frame lies in the range; analysing the one centred on it");
            }
            single((span.fromSeconds() + Math.min(end, span.toSeconds())) / 2, sinks.get(), output);
        }
        recording.notices().forEach(listener::notice);
    }

    private <T> void single(double seconds, FrameSink<T> sink, Output<T> output) throws IOException {
        FrameSamples excerpt =
                FrameSamples.at(recording, job.channel(), job.settings().frameLength(), seconds);
        excerpt.notices().forEach(listener::notice);
        for (int channel = 0; channel < excerpt.channels().size(); channel++) {
            sink.accept(
                    new FrameSink.Place(
                            0, excerpt.timeSeconds(), excerpt.channels().get(channel)),
                    excerpt.samples(channel),
                    0);
        }
        output.accept(sink.take());
    }

    /** Returns the number of frames that there were. */
    private <T> long batches(ChannelReader reader, int workers, Supplier<FrameSink<T>> sinks, Output<T> output)
            throws IOException {
        AnalysisSettings settings = job.settings();
        int hop = settings.hopSamples();
        long from = Math.max(recording.start(), recording.sampleAt(job.span().fromSeconds()));
        long to = recording.sampleAt(job.span().toSeconds());
        long first = (from + hop - 1) / hop;
        long end = Math.floorDiv(to - settings.frameLength(), hop) + 1;
        int capacity = threads == 0 ? 1 : batchFrames(reader.channels().size());
        MissingSamples damage = new MissingSamples(recording, settings.frameLength(), listener);
        FrameBatch[] ring = new FrameBatch[2 * workers + 1];
        ThreadLocal<FrameSink<T>> sink = ThreadLocal.withInitial(sinks);
        FrameBatch before = null;
        long next = first;
        try (OrderedExecutor<T> work = new OrderedExecutor<>(workers, ring.length - 1, output)) {
            for (int turn = 0; next < end; turn = (turn + 1) % ring.length) {
                if (ring[turn] == null) {
                    ring[turn] = new FrameBatch(recording, reader, settings, capacity);
                }
                FrameBatch batch = ring[turn];
                int wanted = (int) Math.min(capacity, end - next);
                int got = batch.fill(next, wanted, before, damage);
                if (got > 0) {
                    work.submit(() -> batch.feed(sink.get()));
                }
                next += got;
                before = batch;
                listener.progress(Math.min(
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

    private int batchFrames(int channels) {
        int stride = Math.min(job.settings().hopSamples(), job.settings().frameLength());
        return Math.max(1, Math.min(MOST_BATCH_FRAMES, BATCH_SAMPLES / stride) / channels);
    }
}
