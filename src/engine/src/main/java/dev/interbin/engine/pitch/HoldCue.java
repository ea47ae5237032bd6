package dev.interbin.engine.pitch;

/** What tells whether a note is still held in a frame, or only rings on. Levels are in units of 20 dB. */
enum HoldCue {
    /** The log-odds that it sounds. */
    LOG_ODDS,
    /** Whether other notes have begun since its attack: 0 or 1. */
    IS_FOLLOWED,
    /** ln(1 + the number of those notes). */
    FOLLOWERS,
    /** If it is followed: its level relative to its highest so far. */
    FOLLOWED_LEVEL,
    /** If it is followed: the logarithm of the number of frames from its start to the start of the next note. */
    TIME_TO_NEXT_NOTE,
    /** The fall of its level from 50 ms before to 50 ms after, or 0 if it rises. */
    FALL,
    /** Whether the frame lies in its first 100 ms: 0 or 1. */
    IS_IN_ATTACK;

    static final int COUNT = values().length;
}
