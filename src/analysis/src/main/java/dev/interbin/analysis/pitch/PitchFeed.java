package dev.interbin.analysis.pitch;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.OrderedExecutor;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.Span;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PitchTracker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Feeds one channel to a pitch tracker block by block, and converts the tracker's times to the recording's. */
final class PitchFeed {
    /** Tracking extends this far beyond each end of the span, so that the ends have as much context as the middle. */
    private static final double CONTEXT_SECONDS = 2;

    private final BlockReader blocks;
    private final PitchTracker tracker;
    private final long firstPoint;

    /**
     * Starts on the last whole second before {@code fromSeconds}, so that the points lie on the same grid for any
     * start.
     */
    PitchFeed(Driver driver, PitchRange range, double fromSeconds, Executor executor, Consumer<Pitch> output)
            throws Problem {
        Recording recording = driver.recording();
        long second =
                (long) Math.max(Math.ceil(recording.start() / recording.sampleRateHz()), Math.min(1e12, fromSeconds));
        this.blocks = driver.blocks(recording.sampleAt((double) second));
        this.firstPoint = second * Pitch.PER_SECOND;
        this.tracker = new PitchTracker(
                recording.sampleRateHz(), range, executor, pitch -> output.accept(inRecordingTime(pitch)));
    }

    /** Outputs the pitch curve of one channel in order. For a span of a single time, outputs the nearest point. */
    static void follow(Driver driver, PitchRange range, Sink<Pitch> output) throws IOException {
        try (OrderedExecutor threads = driver.startThreads()) {
            follow(driver, range, threads, output);
        }
    }

    private static void follow(Driver driver, PitchRange range, Executor executor, Sink<Pitch> output)
            throws IOException {
        Recording recording = driver.recording();
        Span span = driver.selection().span();
        double slack = span.isOneFrame() ? Pitch.HOP_SECONDS / 2 : 1e-9;
        List<Pitch> points = new ArrayList<>();
        PitchFeed feed = new PitchFeed(driver, range, span.fromSeconds() - CONTEXT_SECONDS, executor, pitch -> {
            if (pitch.timeSeconds() >= span.fromSeconds() - slack && pitch.timeSeconds() < span.toSeconds() + slack) {
                points.add(pitch);
            }
        });
        long from = feed.blocks.position();
        long to = recording.sampleAt(span.toSeconds() + CONTEXT_SECONDS);
        while (feed.blocks.advance(to, (samples, count) -> feed.tracker.write(samples[0], 0, count))) {

            if (!points.isEmpty()) {
                output.accept(List.copyOf(points));
                points.clear();
            }
        }
        if (feed.blocks.position() <= Math.max(from, recording.sampleAt(span.fromSeconds()))) {
            throw driver.selection().emptySpan();
        }
        feed.tracker.finish();
        feed.blocks.finish();
        output.accept(points);
    }

    private Pitch inRecordingTime(Pitch pitch) {
        return pitch.at((double) (firstPoint + Math.round(pitch.timeSeconds() * Pitch.PER_SECOND)) / Pitch.PER_SECOND);
    }

    /** Tracks the pitch up to sample {@code end}. */
    void readTo(long end) throws IOException {
        blocks.readTo(end, tracker);
    }

    /** See {@link PitchTracker#pending}. */
    List<Pitch> pending() {
        return tracker.pending().stream().map(this::inRecordingTime).toList();
    }
}
