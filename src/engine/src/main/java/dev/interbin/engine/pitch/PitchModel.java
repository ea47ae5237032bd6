package dev.interbin.engine.pitch;

import java.util.Map;

/**
 * The constants of the decisions about pitch. The classifiers are logistic regressions, fitted by maximum likelihood
 * with {@code PitchModelFitter} among the tests; docs/pitch.md lists the sounds that they were fitted on, and says how to fit them again. The costs
 * were chosen on the same sounds.
 *
 * @param voicing whether a candidate of one voice is a pitch
 * @param voiceAttack whether one voice begins a note at an onset
 * @param sounding whether a candidate in a chord sounds
 * @param chordAttack whether it is struck at an onset
 * @param note whether a segment of such candidates is a note
 * @param hold whether that note is still held
 * @param voice the costs of a path through the candidates of one voice
 * @param chordSwitchCost the cost of starting or ending a note of a chord
 * @param minLogOdds the threshold of the decisions about chords. It is below 0 because a note must pass several
 */
record PitchModel(
        Classifier<VoicingCue> voicing,
        Classifier<AttackCue> voiceAttack,
        Classifier<SoundingCue> sounding,
        Classifier<AttackCue> chordAttack,
        Classifier<NoteCue> note,
        Classifier<HoldCue> hold,
        VoiceCosts voice,
        double chordSwitchCost,
        double minLogOdds) {
    /**
     * Costs in the unit of log-odds.
     *
     * @param minLogOdds the threshold of voicing. It is below 0 because the other costs all favour having no pitch
     * @param maxLogOdds the most that one frame's voicing counts, since neighbouring frames are not independent
     * @param scoreCost that of a candidate with a score of 0. It falls linearly to 0 at the frame's best score
     * @param switchCost that of starting or ending a pitched sound
     * @param jumpCostPerOctave that of a change of pitch
     * @param maxJumpCost the highest for any change of pitch
     * @param holdCost that of keeping a pitch through a frame that does not show it, as in the null of a beat
     */
    record VoiceCosts(
            double minLogOdds,
            double maxLogOdds,
            double scoreCost,
            double switchCost,
            double jumpCostPerOctave,
            double maxJumpCost,
            double holdCost) {}

    static final PitchModel FITTED = new PitchModel(
            Classifier.logistic(
                    -2.03,
                    Map.ofEntries(
                            Map.entry(VoicingCue.EVIDENCE, 3.05),
                            Map.entry(VoicingCue.EVIDENCE_ABOVE_ONE, 0.89),
                            Map.entry(VoicingCue.PRESENCE, 4.16),
                            Map.entry(VoicingCue.UNDER_RECENT, -3.05),
                            Map.entry(VoicingCue.FAR_UNDER_RECENT, 1.31),
                            Map.entry(VoicingCue.FAR_UNDER_COMING, -3.08),
                            Map.entry(VoicingCue.DECAYED, -2.17),
                            Map.entry(VoicingCue.FAINT_AND_LOW, -3.23),
                            Map.entry(VoicingCue.PERIODIC, 10.44),
                            Map.entry(VoicingCue.APERIODIC, -2.85),
                            Map.entry(VoicingCue.DIP, 3.38),
                            Map.entry(VoicingCue.DEEP_DIP, -4.75),
                            Map.entry(VoicingCue.CONTINUED, 3.31),
                            Map.entry(VoicingCue.FALL, -1.59),
                            Map.entry(VoicingCue.RISE, -1.09))),
            Classifier.logistic(
                    -2.95,
                    Map.ofEntries(
                            Map.entry(AttackCue.FLUX, 5.34),
                            Map.entry(AttackCue.FLUX_CONTRAST, -0.03),
                            Map.entry(AttackCue.FUNDAMENTAL_RISE, -0.54),
                            Map.entry(AttackCue.TOTAL_RISE, 0.18),
                            Map.entry(AttackCue.MEAN_RISE, -0.07),
                            Map.entry(AttackCue.LEAST_RISE, -0.82),
                            Map.entry(AttackCue.CHANGE, 1.62),
                            Map.entry(AttackCue.QUICK_RISE, 0.89),
                            Map.entry(AttackCue.PRIOR_FALL, 0.83),
                            Map.entry(AttackCue.LEVEL, 2.22),
                            Map.entry(AttackCue.NOISE_RISE, 5.51),
                            Map.entry(AttackCue.NOISE_FALL, 2.37),
                            Map.entry(AttackCue.PRIOR_NOISE_VARIATION, -2.75))),
            Classifier.logistic(
                    -3.77,
                    Map.ofEntries(
                            Map.entry(SoundingCue.SHARE, 8.47),
                            Map.entry(SoundingCue.RELATIVE_LEVEL, 1.55),
                            Map.entry(SoundingCue.FIXED_TEMPLATE_SHARE, -4.63),
                            Map.entry(SoundingCue.FRAME_LEVEL, 1.62),
                            Map.entry(SoundingCue.FUNDAMENTAL_LEVEL, 0.59),
                            Map.entry(SoundingCue.FUNDAMENTAL_RELIABILITY, -0.87),
                            Map.entry(SoundingCue.FUNDAMENTAL_OWNED, 0.29),
                            Map.entry(SoundingCue.LOW_HARMONICS, 2.07),
                            Map.entry(SoundingCue.PRIME_HARMONICS, 1.32),
                            Map.entry(SoundingCue.EXCLUSIVE_SHARE, 3.21),
                            Map.entry(SoundingCue.BASS, 1.16),
                            Map.entry(SoundingCue.TREBLE, -0.99),
                            Map.entry(SoundingCue.OCTAVE_BELOW, -2.18),
                            Map.entry(SoundingCue.HIGHER_HARMONIC, -2.26),
                            Map.entry(SoundingCue.ENVELOPE_EXCESS, 3.14),
                            Map.entry(SoundingCue.NEIGHBOUR, 1.83),
                            Map.entry(SoundingCue.TONALITY, 1.0),
                            Map.entry(SoundingCue.UNDIVIDED_SHARE, 5.62))),
            Classifier.logistic(
                    -3.05,
                    Map.ofEntries(
                            Map.entry(AttackCue.FLUX, -2.4),
                            Map.entry(AttackCue.FLUX_CONTRAST, 0.12),
                            Map.entry(AttackCue.FUNDAMENTAL_RISE, 1.26),
                            Map.entry(AttackCue.TOTAL_RISE, -0.54),
                            Map.entry(AttackCue.MEAN_RISE, 0.53),
                            Map.entry(AttackCue.LEAST_RISE, -0.52),
                            Map.entry(AttackCue.CHANGE, 0.8),
                            Map.entry(AttackCue.QUICK_RISE, 0.81),
                            Map.entry(AttackCue.PRIOR_FALL, 0.42),
                            Map.entry(AttackCue.LEVEL, -0.07),
                            Map.entry(AttackCue.NOISE_RISE, 2.43),
                            Map.entry(AttackCue.NOISE_FALL, 0.1),
                            Map.entry(AttackCue.PRIOR_NOISE_VARIATION, 0.78),
                            Map.entry(AttackCue.NOTE_RISE, -0.81),
                            Map.entry(AttackCue.SOUNDS_BEFORE, -5.47),
                            Map.entry(AttackCue.FLUX_IF_SOUNDING, 6.64),
                            Map.entry(AttackCue.RISE_WITH_CONTRAST, 3.79),
                            Map.entry(AttackCue.SOUNDS_AFTER, 3.03),
                            Map.entry(AttackCue.LOG_ODDS_AFTER, 0.32),
                            Map.entry(AttackCue.OTHER_NOTE_STARTS, 0.55))),
            Classifier.logistic(
                    -1.20,
                    Map.ofEntries(
                            Map.entry(NoteCue.LENGTH, 0.31),
                            Map.entry(NoteCue.MEAN_LOG_ODDS, 0.67),
                            Map.entry(NoteCue.ATTACK, 0.31),
                            Map.entry(NoteCue.RISE, 0.9),
                            Map.entry(NoteCue.IS_HARMONIC, 0.09),
                            Map.entry(NoteCue.STARTS_WITH_LOWER_NOTE, -0.78),
                            Map.entry(NoteCue.LOWER_NOTE_IS_ALONE, -1.51),
                            Map.entry(NoteCue.ENVELOPE_EXCESS, 2.7),
                            Map.entry(NoteCue.SHARE, 0.29),
                            Map.entry(NoteCue.SOUNDS_BEFORE, -0.16),
                            Map.entry(NoteCue.JITTER, 0.41))),
            Classifier.logistic(
                    2.08,
                    Map.ofEntries(
                            Map.entry(HoldCue.LOG_ODDS, 0.26),
                            Map.entry(HoldCue.IS_FOLLOWED, -2.06),
                            Map.entry(HoldCue.FOLLOWERS, -0.07),
                            Map.entry(HoldCue.FOLLOWED_LEVEL, 1.42),
                            Map.entry(HoldCue.TIME_TO_NEXT_NOTE, 0.69),
                            Map.entry(HoldCue.FALL, -6.06),
                            Map.entry(HoldCue.IS_IN_ATTACK, -0.42))),
            new VoiceCosts(-1, 3, 6, 3, 7, 9, 3),
            6,
            -0.6);
}
