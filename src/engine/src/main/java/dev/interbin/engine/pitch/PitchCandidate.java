package dev.interbin.engine.pitch;

/**
 * A possible pitch of one frame.
 *
 * @param frequencyHz its fundamental, to within some cents
 * @param score how well it explains the frame's peaks; see {@link HarmonicComb}
 * @param evidence how many of its partials are clearly above the noise, where partial h counts 1/√h
 * @param power the summed power of its partials
 * @param presence the power close to the frame's time as a share of that in the whole window; small just before and
 *     after a sound
 */
record PitchCandidate(double frequencyHz, double score, double evidence, double power, double presence) {
    PitchCandidate withPresence(double share) {
        return new PitchCandidate(frequencyHz, score, evidence, power, Math.min(1, share));
    }
}
