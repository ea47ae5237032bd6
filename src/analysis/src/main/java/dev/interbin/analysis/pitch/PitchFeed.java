package dev.interbin.analysis.pitch;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.OrderedExecutor;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.Span;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.SampleSink;
import dev.interbin.engine.music.ChordTracker;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PitchTracker;
import dev.interbin.engine.music.PlayedNote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Feeds one channel to a tracker block by block, and converts the tracker's times to the recording's. It starts on a
 * whole second, so that the frames lie on the same grid for any start.
 */
final class PitchFeed {
    /** Tracking extends this far beyond each end of the span. No decision looks further, so a span gives what the whole does. */
    private static final double CONTEXT_SECONDS = 4;

    /** Chords are decided in blocks of this length, so the tracking of a span starts on a multiple of it. */
    private static final double BLOCK_SECONDS = 3;

    /** A live analysis keeps the results of this much sound. */
    static final double LIVE_KEPT_SECONDS = 12;

    /** Live tracking starts this far in the past, so that the first reading is available at once. */
    private static final double LIVE_LEAD_SECONDS = 1;

    private final Driver driver;
    private final BlockReader blocks;
    private final long firstPoint;

    private PitchFeed(Driver driver, double fromSeconds) throws Problem {
        Recording recording = driver.recording();
        long second =
                (long) Math.max(Math.ceil(recording.start() / recording.sampleRateHz()), Math.min(1e12, fromSeconds));
        this.driver = driver;
        this.blocks = driver.blocks(recording.sampleAt((double) second));
        this.firstPoint = second * Pitch.PER_SECOND;
    }

    static PitchFeed live(Driver driver) throws Problem {
        return new PitchFeed(driver, driver.recording().endSeconds() - LIVE_LEAD_SECONDS);
    }

    private static PitchFeed ofSpan(Driver driver) throws Problem {
        return new PitchFeed(
                driver,
                BLOCK_SECONDS
                        * Math.floor((driver.selection().span().fromSeconds() - CONTEXT_SECONDS) / BLOCK_SECONDS));
    }

    /** Outputs the pitch curve of one channel in order. For a span of a single time, outputs the nearest point. */
    static void follow(Driver driver, PitchRange range, Sink<Pitch> output) throws IOException {
        Span span = driver.selection().span();
        double slack = span.isOneFrame() ? Pitch.HOP_SECONDS / 2 : 1e-9;
        PitchFeed feed = ofSpan(driver);
        List<Pitch> points = new ArrayList<>();
        try (OrderedExecutor threads = driver.startThreads()) {
            feed.readSpan(
                    new PitchTracker(driver.recording().sampleRateHz(), range, threads, found -> {
                        Pitch pitch = feed.inRecordingTime(found);
                        if (pitch.timeSeconds() >= span.fromSeconds() - slack
                                && pitch.timeSeconds() < span.toSeconds() + slack) {
                            points.add(pitch);
                        }
                    }),
                    points,
                    output);
        }
    }

    /** Outputs the notes of one channel's chords in order, with their times cut to the span. */
    static void followChords(Driver driver, PitchRange range, Sink<PlayedNote> output) throws IOException {
        Span span = driver.selection().span();
        PitchFeed feed = ofSpan(driver);
        List<PlayedNote> notes = new ArrayList<>();
        try (OrderedExecutor threads = driver.startThreads()) {
            feed.readSpan(
                    new ChordTracker(driver.recording().sampleRateHz(), range, threads, found -> {
                        cut(feed.inRecordingTime(found), span).ifPresent(notes::add);
                    }),
                    notes,
                    output);
        }
    }

    /** Returns the part of a note that lies within a span, if there is one. */
    static Optional<PlayedNote> cut(PlayedNote note, Span span) {
        return Optional.of(note)
                .filter(whole -> whole.endSeconds() > span.fromSeconds() && whole.startSeconds() < span.toSeconds())
                .map(whole -> whole.between(
                        Math.max(span.fromSeconds(), whole.startSeconds()),
                        Math.min(span.toSeconds(), whole.endSeconds())));
    }

    /** Runs a tracker over the span and its context, and passes on what it has added to {@code found} after each block. */
    private <T> void readSpan(SampleSink tracker, List<T> found, Sink<T> output) throws IOException {
        Recording recording = driver.recording();
        Span span = driver.selection().span();
        long from = blocks.position();
        long to = recording.sampleAt(span.toSeconds() + CONTEXT_SECONDS);
        while (blocks.advance(to, (samples, count) -> tracker.write(samples[0], 0, count))) {
            if (!found.isEmpty()) {
                output.accept(List.copyOf(found));
                found.clear();
            }
        }
        if (blocks.position() <= Math.max(from, recording.sampleAt(span.fromSeconds()))) {
            throw driver.selection().emptySpan();
        }
        tracker.finish();
        blocks.finish();
        output.accept(found);
    }

    /** Gives a tracker the samples that a growing recording has gained. */
    void readNew(SampleSink tracker) throws IOException {
        blocks.readTo(driver.recording().end(), tracker);
    }

    Pitch inRecordingTime(Pitch pitch) {
        return pitch.at(inRecordingTime(pitch.timeSeconds()));
    }

    PlayedNote inRecordingTime(PlayedNote note) {
        return note.between(inRecordingTime(note.startSeconds()), inRecordingTime(note.endSeconds()));
    }

    private double inRecordingTime(double seconds) {
        return (double) (firstPoint + Math.round(seconds * Pitch.PER_SECOND)) / Pitch.PER_SECOND;
    }
}
