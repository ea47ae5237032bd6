package dev.interbin.engine.pitch;

/** What tells whether a candidate is a note that sounds in a frame of a chord. Levels are in units of 20 dB. */
enum SoundingCue {
    /** The square root of its share of the frame's peaks; see {@link HarmonicMixture}. */
    SHARE,
    /** That share relative to the largest candidate's, as a level. */
    RELATIVE_LEVEL,
    /** The square root of its share of the peaks if every note's partials fall as a fixed power of their number. */
    FIXED_TEMPLATE_SHARE,
    /** The level of the frame's strongest peak, relative to the {@link SurroundingLevel}. */
    FRAME_LEVEL,
    /** The level of the peak at its fundamental, relative to the frame's strongest. */
    FUNDAMENTAL_LEVEL,
    /** That peak's reliability, or 0 if there is none. */
    FUNDAMENTAL_RELIABILITY,
    /** The part of that peak that is its own. */
    FUNDAMENTAL_OWNED,
    /** The mean reliability of its lowest six harmonics, weighted by 1/h. */
    LOW_HARMONICS,
    /** The mean reliability of harmonics 5, 7, 11 and 13, which a common subharmonic of a chord's notes lacks. */
    PRIME_HARMONICS,
    /** The square root of the share that no other note could take: its peaks that no likely note has as harmonics. */
    EXCLUSIVE_SHARE,
    /** How far its pitch lies below C3, in octaves. */
    BASS,
    /** How far its pitch lies above C5, in octaves. */
    TREBLE,
    /** How likely the note an octave below is, from 0 to 1. */
    OCTAVE_BELOW,
    /** Failing that, how likely it is to be the third or a higher harmonic of a lower note. */
    HIGHER_HARMONIC,
    /**
     * Where it lies on a lower note's harmonic: how far its peaks stand above that note's spectral envelope, taken from
     * the neighbouring partials. An octave that is really played makes the lower note's even harmonics stand out.
     */
    ENVELOPE_EXCESS,
    /** How likely a stronger note within a semitone and a half is. */
    NEIGHBOUR,
    /** The part of the frame's peaks that are reliable, which is low in noise. */
    TONALITY,
    /** The square root of the share that it would have if it divided no peak with other notes, with harmonic h weighted by 1/√h. */
    UNDIVIDED_SHARE;

    static final int COUNT = values().length;
}
