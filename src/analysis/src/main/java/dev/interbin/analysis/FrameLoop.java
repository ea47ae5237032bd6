package dev.interbin.analysis;

import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Feeds a recording's frames to workers on several threads, and delivers their results in order. Batch boundaries do
 * not depend on the number of threads, so neither do the results. Only a few batches exist at once, which bounds
 * memory.
 */
final class FrameLoop<R> {
    private static final int BATCH_SAMPLES = 1 << 16;
    private static final int MAX_BATCH_FRAMES = 64;

    private final Recording recording;
    private final Selection selection;
    private final AnalysisSettings settings;
    private final ProgressListener listener;
    private final int threads;

    private final Supplier<FrameWorker<R>> newWorker;
    private final Sink<R> results;

    FrameLoop(Driver driver, AnalysisSettings settings, Supplier<FrameWorker<R>> newWorker, Sink<R> results) {
        this.recording = driver.recording();
        this.selection = driver.selection();
        this.settings = settings;
        this.threads = driver.threads();
        this.listener = driver.listener();
        this.newWorker = newWorker;
        this.results = results;
    }

    void run() throws IOException {
        ChannelReader reader = new ChannelReader(recording, selection.channel());
        int affordable = MemoryBudget.analysers(settings, reader.channels().size());
        Span span = selection.span();
        OptionalDouble oneFrame = span.isOneFrame()
                ? OptionalDouble.of(span.fromSeconds())
                : threads != Driver.LIVE ? FrameSamples.onlyIntactSeconds(selection, settings) : OptionalDouble.empty();
        if (oneFrame.isPresent()) {
            analyseOneFrame(oneFrame.getAsDouble());
        } else if (analyseBatches(reader, Math.min(threads, affordable)) > 0) {
            reader.mixing().cancellation().ifPresent(listener::notice);
        } else if (threads != Driver.LIVE) {
            double end = recording.exactEnd() / recording.sampleRateHz();
            if (span.fromSeconds() >= end) {
                throw selection.emptySpan();
            }
            if (recording.end() >= settings.frameLength()) {
                listener.notice("no whole frame lies in the range; analysing the one centred on it");
            }
            analyseOneFrame((span.fromSeconds() + Math.min(end, span.toSeconds())) / 2);
        }
        recording.notices().forEach(listener::notice);
    }

    private void analyseOneFrame(double seconds) throws IOException {
        FrameSamples frame = FrameSamples.at(recording, selection.channel(), settings.frameLength(), seconds);
        frame.notices().forEach(listener::notice);
        FrameWorker<R> worker = newWorker.get();
        List<R> found = new ArrayList<>();
        for (int i = 0; i < frame.channels().size(); i++) {
            worker.analyse(
                    new FrameWorker.Frame(
                            0, frame.timeSeconds(), frame.channels().get(i), frame.samples(i), 0),
                    found);
        }
        results.accept(found);
    }

    /** Analyses the span batch by batch, and returns the number of frames. */
    private long analyseBatches(ChannelReader reader, int workers) throws IOException {

        int hop = settings.hopSamples();
        long from = selection.firstSample();
        long to = selection.endSample();
        long first = (from + hop - 1) / hop;
        long end = Math.floorDiv(to - settings.frameLength(), hop) + 1;
        int capacity =
                threads == Driver.LIVE ? 1 : batchFrames(reader.channels().size());
        MissingSamples missing = new MissingSamples(recording, settings.frameLength(), listener);

        ThreadLocal<FrameWorker<R>> worker = ThreadLocal.withInitial(newWorker);
        FrameBatch before = null;
        long next = first;
        try (OrderedExecutor work = new OrderedExecutor(workers)) {
            FrameBatch[] ring = new FrameBatch[work.maxPending() + 1];
            for (int turn = 0; next < end; turn = (turn + 1) % ring.length) {
                if (ring[turn] == null) {
                    ring[turn] = new FrameBatch(recording, reader, settings, capacity);
                }
                FrameBatch batch = ring[turn];
                int wanted = (int) Math.min(capacity, end - next);
                int got = batch.fill(next, wanted, before, missing);
                if (got > 0) {
                    work.submit(() -> results.prepare(batch.analyse(worker.get())));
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
            worker.remove();
        }
        missing.finish();
        return next - first;
    }

    private int batchFrames(int channels) {
        int stride = Math.min(settings.hopSamples(), settings.frameLength());
        return Math.max(1, Math.min(MAX_BATCH_FRAMES, BATCH_SAMPLES / stride) / channels);
    }
}
