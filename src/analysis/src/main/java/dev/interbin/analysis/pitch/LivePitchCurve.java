package dev.interbin.analysis.pitch;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.audio.Problem;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PitchTracker;
import dev.interbin.engine.music.PlayedNote;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pitch curve of the last seconds of a growing recording, up to its newest sample. Not thread-safe. */
public final class LivePitchCurve implements LiveAnalysis<Transcription> {

    /** Each update segments the curve into notes again, but only this far back. */
    private static final double RESEGMENT_SECONDS = 4;

    private final PitchTracker tracker;
    private final PitchFeed feed;
    private final Deque<Pitch> decided = new ArrayDeque<>();
    private final Deque<PlayedNote> settled = new ArrayDeque<>();
    private double settledSeconds;

    /** The first note that may still change, as of the last update. */
    private Optional<PlayedNote> open = Optional.empty();

    public LivePitchCurve(Driver driver) throws Problem {
        feed = PitchFeed.live(driver);
        tracker = new PitchTracker(
                driver.recording().sampleRateHz(),
                PitchRange.DEFAULT,
                pitch -> decided.add(feed.inRecordingTime(pitch)));
    }

    @Override
    public Optional<Transcription> update() throws IOException {
        feed.readNew(tracker);
        while (decided.size() > PitchFeed.LIVE_KEPT_SECONDS * Pitch.PER_SECOND) {
            decided.remove();
        }
        PitchCurve.Builder builder = new PitchCurve.Builder();
        decided.forEach(builder::add);
        tracker.pending().forEach(pitch -> builder.add(feed.inRecordingTime(pitch)));
        PitchCurve curve = builder.build();
        return Optional.of(new Transcription(curve, notes(curve)));
    }

    private List<PlayedNote> notes(PitchCurve curve) {
        double now = curve.seconds(curve.size());
        double from = Math.max(settledSeconds, now - RESEGMENT_SECONDS);
        Deque<PlayedNote> recent = new ArrayDeque<>(NoteFinder.find(curve.between(from, now)));
        if (!recent.isEmpty() && recent.element().startSeconds() < from + Pitch.HOP_SECONDS) {
            open.filter(note -> note.startSeconds() < from && note.endSeconds() > from)
                    .ifPresent(note -> recent.push(recent.remove().startingAt(note.startSeconds())));
        }
        while (!recent.isEmpty() && recent.element().endSeconds() < curve.seconds(decided.size())) {
            settledSeconds = recent.element().endSeconds();
            settled.add(recent.remove());
        }
        open = Optional.ofNullable(recent.peek());
        settled.removeIf(note -> note.endSeconds() < curve.seconds(0));
        return Stream.concat(settled.stream(), recent.stream()).toList();
    }
}
