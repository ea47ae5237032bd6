package dev.interbin.engine.pitch;

/** What tells whether a candidate of one voice is a pitch at all. Levels are in units of 20 dB. */
enum VoicingCue {
    /** Its {@link PitchCandidate#evidence}, up to 1: whether it has one clear partial. */
    EVIDENCE,
    /** The part of its evidence between 1 and 3: how many further clear partials it has. */
    EVIDENCE_ABOVE_ONE,
    /** Its {@link PitchCandidate#presence}, as a level. */
    PRESENCE,

    /** How far its sound, at its loudest, lay under the recent level. */
    UNDER_RECENT,
    /** By how much that is more than 20 dB. */
    FAR_UNDER_RECENT,
    /** How far its sound, at its loudest, lay more than 20 dB under the coming level. */
    FAR_UNDER_COMING,
    /** How far it has fallen from its own loudest, beyond a string's decay. */
    DECAYED,
    /** How far it lies more than 20 dB under the surrounding level, if it is below 125 Hz, as hum and rumble are. */
    FAINT_AND_LOW,
    /** For a voice, by how much its {@link LocalPeriod}'s correlation exceeds 0.8. */
    PERIODIC,
    /** For a voice, by how much that correlation falls short of 0.8. */
    APERIODIC,
    /** For a voice, how far the level lies under its highest in the 100 ms to each side, as it does in a consonant. */
    DIP,
    /** By how much that is more than 15 dB. */
    DEEP_DIP,
    /** Whether it only continues the pitch of a nearby frame, with no partials of its own: 0 or 1. */
    CONTINUED,
    /** By how much the level falls from 20 ms before to 20 ms after. */
    FALL,
    /** By how much it rises. */
    RISE;

    static final int COUNT = values().length;
}
