package dev.interbin.analysis.pitch;

import dev.interbin.analysis.MissingSamples;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchTracker;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads one channel of a recording into a pitch tracker, bit by bit, and gives its points the recording's times. */
public final class PitchFeed {
    private static final int CHUNK = 1 << 16;

    private final Recording recording;
    private final ChannelReader reader;
    private final MissingSamples damage;
    private final PitchTracker tracker;
    private final double[][] chunk = new double[1][CHUNK];
    private final long firstPoint;
    private long position;

    /** It begins on the last whole second before a time, so that the points are the same wherever that is. */
    public PitchFeed(
            Recording recording,
            PitchJob job,
            double fromSeconds,
            Executor executor,
            ProgressListener listener,
            Consumer<Pitch> output)
            throws Problem {
        long second =
                (long) Math.max(Math.ceil(recording.start() / recording.sampleRateHz()), Math.min(1e12, fromSeconds));
        this.recording = recording;
        this.reader = new ChannelReader(recording, job.channel());
        this.damage = new MissingSamples(recording, (int) recording.sampleAt(Pitch.HOP_SECONDS) + 1, listener);
        this.firstPoint = second * Pitch.PER_SECOND;
        this.position = recording.sampleAt((double) second);
        this.tracker = new PitchTracker(
                recording.sampleRateHz(), job.range(), executor, pitch -> output.accept(placed(pitch)));
    }

    private Pitch placed(Pitch pitch) {
        return pitch.at((double) (firstPoint + Math.round(pitch.timeSeconds() * Pitch.PER_SECOND)) / Pitch.PER_SECOND);
    }

    /** Returns the next sample to be read. */
    public long position() {
        return position;
    }

    /** Reads a little further, but not past a sample, and tells whether there is more before that. */
    public boolean advance(long end) throws IOException {
        int wanted = (int) Math.max(0, Math.min(CHUNK, end - position));
        int got = reader.read(position, wanted, chunk, 0);
        damage.inspect(chunk[0], 0, got, position);
        tracker.add(chunk[0], 0, got);
        position += got;
        return got == wanted && position < end;
    }

    /** See {@link PitchTracker#pending}. */
    public List<Pitch> pending() {
        return tracker.pending().stream().map(this::placed).toList();
    }

    /** Hands out the last points, and returns what the user should know. */
    List<String> finish() {
        tracker.finish();
        damage.finish();
        return Stream.concat(reader.mixing().cancellation().stream(), recording.notices().stream())
                .toList();
    }
}
