package dev.interbin.desktop.model;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.export.picture.Caption;

/**
 * Where the sound comes from.
 *
 * @param kind which of the three sources it is
 * @param recording its samples
 * @param firstSeconds the time to show first
 */
public record Source(Kind kind, Recording recording, double firstSeconds) {
    /** The three sources. */
    public enum Kind {
        FILE,
        MICROPHONE,
        GENERATOR
    }

    public String title() {
        return Problem.oneLine(Caption.shortName(recording));
    }

    public double startSeconds() {
        return recording.start() / recording.sampleRateHz();
    }

    public double endSeconds() {
        return recording.endSeconds();
    }
}
