package dev.interbin.engine.pitch;

/** What tells whether a given pitch is struck at an onset. Levels are in units of 20 dB. */
enum AttackCue {
    /** The square root of the spectral flux. */
    FLUX,
    /** The flux over its mean in the surrounding 200 ms, as a level. */
    FLUX_CONTRAST,
    /** The rise of the fundamental over the onset. */
    FUNDAMENTAL_RISE,
    /** The rise of the lowest eight harmonics together. */
    TOTAL_RISE,
    /** The mean of those harmonics' rises. */
    MEAN_RISE,
    /** The smallest rise among the lowest three. */
    LEAST_RISE,
    /** The logarithm of the median change of those harmonics, up or down. A held note hardly changes when another is struck. */
    CHANGE,
    /** The rise of those harmonics within 30 ms, which is as large as the total only in a sharp attack. */
    QUICK_RISE,
    /** How far those harmonics fall in the 100 ms before the onset. */
    PRIOR_FALL,
    /** Their level after the onset, relative to the strongest band. */
    LEVEL,
    /** The rise of the noise between the partials. A hammer raises it even if the string is already ringing. */
    NOISE_RISE,
    /** How far that noise falls again in the next 100 ms. */
    NOISE_FALL,
    /** How much that noise varied before the onset, as it does under a bow or in a breath. */
    PRIOR_NOISE_VARIATION,
    /** In a chord: the rise of the note's own share of the partials, up to 6 dB. */
    NOTE_RISE,
    /** In a chord: the probability that the note sounds before the onset. */
    SOUNDS_BEFORE,
    /** In a chord: {@link #SOUNDS_BEFORE} times {@link #FLUX}, since only a sharp attack renews a sounding note. */
    FLUX_IF_SOUNDING,
    /** In a chord: {@link #NOTE_RISE} times {@link #FLUX_CONTRAST}. */
    RISE_WITH_CONTRAST,
    /** In a chord: the probability that it sounds after the onset. */
    SOUNDS_AFTER,
    /** In a chord: the mean log-odds that it sounds after the onset. */
    LOG_ODDS_AFTER,
    /** In a chord: the largest gain in probability that any other note makes, which would explain the onset. */
    OTHER_NOTE_STARTS;

    static final int COUNT = values().length;
}
