package dev.interbin.desktop.source;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.Closeable;
import java.io.IOException;

/**
 * Where the sound comes from.
 *
 * @param kind which of the three sources it is
 * @param recording its samples
 * @param firstSeconds the time to show first
 * @param isReload whether it is the file that was open before, read anew
 */
public record Source(Kind kind, Recording recording, double firstSeconds, boolean isReload) implements Closeable {
    public Source(Kind kind, Recording recording, double firstSeconds) {
        this(kind, recording, firstSeconds, false);
    }

    /** The three sources. */
    public enum Kind {
        FILE,
        MICROPHONE,
        GENERATOR
    }

    /** Tells whether this is another source after a change: a reloaded file, or the generator with edited tones. */
    public boolean isNewVersionOf(Source before) {
        return kind == before.kind
                && (kind == Kind.GENERATOR || (isReload && recording.file().equals(before.recording.file())));
    }

    public String title() {
        return Problem.oneLine(recording.shortName());
    }

    public double startSeconds() {
        return recording.start() / recording.sampleRateHz();
    }

    public double endSeconds() {
        return recording.endSeconds();
    }

    @Override
    public void close() throws IOException {
        recording.close();
    }
}
