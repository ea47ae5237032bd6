package dev.interbin.engine.meter;

/**
 * What a sound level meter shows, in dB relative to a full-scale sine.
 *
 * @param fastDbfs the level now, averaged with a time constant of 0.125 s
 * @param slowDbfs the same with 1 s
 * @param fastMaxDbfs the highest fast level
 * @param slowMaxDbfs the highest slow level
 * @param equivalentDbfs Leq: the level of the mean power of all samples so far
 * @param seconds the duration of those samples
 */
public record SoundLevels(
        double fastDbfs,
        double slowDbfs,
        double fastMaxDbfs,
        double slowMaxDbfs,
        double equivalentDbfs,
        double seconds) {}
