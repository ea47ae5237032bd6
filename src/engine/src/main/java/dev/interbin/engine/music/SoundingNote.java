package dev.interbin.engine.music;

/**
 * A note that sounds in one frame.
 *
 * @param frequencyHz its pitch, to within some cents
 * @param amplitude that of its partials together, where a full-scale sine has 1
 */
public record SoundingNote(double frequencyHz, double amplitude) {}
