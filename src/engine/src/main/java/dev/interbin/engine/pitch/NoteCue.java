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
    /** The probability of the likeliest lower note that has this one's fundamental as a harmonic, as C3 has G4. */
    IS_HARMONIC,
    /** The same, if that lower note also starts with it. */
    STARTS_WITH_LOWER_NOTE,
    /** {@link #IS_HARMONIC}, if nothing else sounds but that lower note and its harmonics. A bare octave is rarer than one note. */
    LOWER_NOTE_IS_ALONE,

    /** Its mean {@link SoundingCue#ENVELOPE_EXCESS}. */
    ENVELOPE_EXCESS,
    /** Its mean {@link SoundingCue#SHARE}. */
    SHARE,
    /** The probability that the same pitch sounded just before. */
    SOUNDS_BEFORE,
    /** The mean change of its pitch from frame to frame, as ln(1 + cents). */
    JITTER;

    static final int COUNT = values().length;
}
