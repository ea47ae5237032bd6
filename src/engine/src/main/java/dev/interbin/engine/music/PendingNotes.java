package dev.interbin.engine.music;

import java.util.List;

/**
 * The notes that a {@link ChordTracker} has not handed out yet. Later sound may still change them.
 *
 * @param notes all of them, in order of their starts
 * @param sounding those that sound at the newest sample, from the lowest up, each measured over its last 0.7 s
 */
public record PendingNotes(List<PlayedNote> notes, List<PlayedNote> sounding) {}
