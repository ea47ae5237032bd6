package dev.interbin.desktop.selection;

import dev.interbin.analysis.Reference;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.source.Source;
import java.util.Optional;

/**
 * What the window is looking at. It is immutable, and every view, export and playback works from one of these, so
 * their numbers cannot come from different sounds.
 *
 * @param source the sound
 * @param isLive whether the sound is still being captured
 * @param channel one channel of the source, or the mix
 * @param range the range that is marked on the timeline
 * @param cursorSeconds the chosen time
 * @param reference what the sound is compared with
 */
public record UiSelection(
        Source source,
        boolean isLive,
        ChannelChoice channel,
        Optional<Span> range,
        double cursorSeconds,
        Optional<Reference> reference) {
    public Recording recording() {
        return source.recording();
    }

    /** Returns the sound without edits. It stays the same object until another sound is opened, or the file is reloaded. */
    public Recording original() {
        return source.document().original();
    }

    /** Returns the chosen channel of the whole recording. */
    public Selection whole() {
        return new Selection(recording(), channel, Span.WHOLE);
    }

    /** Returns the chosen channel within the range, or all of it if no range is marked. */
    public Selection inRange() {
        return whole().withSpan(range.orElse(Span.WHOLE));
    }

    /** Returns {@link #inRange} with the reference. */
    public Selection compared() {
        return inRange().withReference(reference);
    }

    /** Returns the chosen channel at the cursor. */
    public Selection atCursor() {
        return whole().withSpan(Span.at(cursorSeconds));
    }
}
