package dev.interbin.engine.pitch;

/**
 * A pitch that one frame may have.
 *
 * @param frequencyHz its fundamental, within some cents
 * @param score how well it explains the frame's tones; see {@link Comb}
 * @param evidence how many of its partials stand clear of the noise, where partial h counts 1/√h
 * @param power their summed power
 * @param presence see {@link ToneFinder#presence}
 */
record Guess(double frequencyHz, double score, double evidence, double power, double presence) {
    Guess presentAtMost(double share) {
        return new Guess(frequencyHz, score, evidence, power, Math.min(presence, share));
    }
}
