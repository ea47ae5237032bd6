package dev.interbin.desktop.source;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;

/**
 * One version of an opened sound. An edit, an undo or a reload gives a new source with the same document.
 *
 * @param document the opened sound, with its history
 * @param recording this version's samples
 */
public record Source(Document document, Recording recording) {
    /** The three sources. */
    public enum Kind {
        FILE,
        MICROPHONE,
        GENERATOR
    }

    static Source of(Document document) {
        return new Source(document, document.version().sound());
    }

    public Kind kind() {
        return document.kind;
    }

    /** Returns the time to show first. */
    public double firstSeconds() {
        return document.firstSeconds;
    }

    /** Tells whether this is the same sound as another source, perhaps edited or reloaded. */
    public boolean hasSameDocument(Source other) {
        return document.equals(other.document);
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
}
