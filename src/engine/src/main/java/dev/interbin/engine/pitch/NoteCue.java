package dev.interbin.engine.pitch;

/** What tells whether a segment of a {@link CandidateTrack} is a note that was played. */
enum NoteCue {
    /** The logarithm of its length in frames, up to a second. */
    LENGTH,
    /** The mean log-odds of its frames. */
    MEAN_LOG_ODDS,
    /** The log-odds of an attack at its start, and no less than −4. */
    ATTACK,
    /** The rise of its level at its start, in units of 20 dB. */
    RISE,
    /** The probability of the likeliest other note that has its fundamental as a harmonic. */
    IS_HARMONIC,
    /** The same, if that note also starts with it. */
    STARTS_WITH_ROOT,
    /** {@link #IS_HARMONIC}, if no note sounds with it but that one and its harmonics. A bare octave is rarer than one note. */
    ROOT_IS_ALONE,

    /** Its mean {@link SoundingCue#EXCESS}. */
    EXCESS,
    /** Its mean {@link SoundingCue#SHARE}. */
    SHARE,
    /** The probability that the same pitch sounded just before. */
    SOUNDS_BEFORE,
    /** The mean change of its pitch from frame to frame, as ln(1 + cents). */
    JITTER;

    static final int COUNT = values().length;
}
