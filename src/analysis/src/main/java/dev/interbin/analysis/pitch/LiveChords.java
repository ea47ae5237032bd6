package dev.interbin.analysis.pitch;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.music.ChordTracker;
import dev.interbin.engine.music.PendingNotes;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The chords of the last seconds of a growing recording, up to its newest sample. Not thread-safe. */
public final class LiveChords implements LiveAnalysis<Transcription> {
    private final Recording recording;
    private final PitchFeed feed;
    private final ChordTracker tracker;
    private final List<PlayedNote> decided = new ArrayList<>();

    public LiveChords(Driver driver) throws Problem {
        recording = driver.recording();
        feed = PitchFeed.live(driver);
        tracker = new ChordTracker(
                recording.sampleRateHz(),
                PitchRange.DEFAULT,
                Runnable::run,
                note -> decided.add(feed.inRecordingTime(note)));
    }

    @Override
    public Optional<Transcription> update() throws IOException {
        feed.readNew(tracker);
        PendingNotes pending = tracker.pending();
        double keptFrom = recording.endSeconds() - PitchFeed.LIVE_KEPT_SECONDS;
        decided.removeIf(note -> note.endSeconds() < keptFrom);
        return Optional.of(new Transcription(
                PitchCurve.EMPTY,
                new NoteList(
                        Stream.concat(decided.stream(), pending.notes().stream().map(feed::inRecordingTime))
                                .filter(note -> note.endSeconds() >= keptFrom)
                                .toList()),
                pending.sounding().stream().map(feed::inRecordingTime).toList()));
    }
}
