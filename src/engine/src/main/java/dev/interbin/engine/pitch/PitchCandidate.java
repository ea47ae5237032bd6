package dev.interbin.engine.pitch;

/**
 * A pitch that one frame may have.
 *
 * @param frequencyHz its fundamental, within some cents
 * @param score how well it explains the frame's tones; see {@link Comb}
 * @param evidence how many of its partials stand clear of the noise, where partial h counts 1/√h
 * @param power their summed power
 * @param presence the power close to the frame's time as a share of that around it, which is small just outside a sound
 */
record PitchCandidate(double frequencyHz, double score, double evidence, double power, double presence) {
    PitchCandidate withPresence(double share) {
        return new PitchCandidate(frequencyHz, score, evidence, power, Math.min(1, share));
    }
}
