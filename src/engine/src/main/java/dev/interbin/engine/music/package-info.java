/**
 * Pitch, notes and tuning.
 *
 * <ol>
 *   <li>{@link PitchTracker} turns samples into a curve of {@link Pitch} points within a {@link PitchRange}.
 *   <li>{@link NoteFinder} splits that curve into {@link PlayedNote}s, each with its {@link Vibrato} if it has one.
 *   <li>{@link Tuning}, with a {@link Temperament}, gives the {@link Note} nearest to a frequency.
 * </ol>
 *
 * <p>{@link ChordTracker} finds the notes where several sound at once, and {@link Chord} names them.
 * {@link ReferencePitch} is the A4 to which some notes were played.
 *
 * <p>{@link Polyphony} detects chords and beating strings. {@link Harmonics} numbers the harmonics among one frame's
 * peaks, and {@link Interval} names the just interval between two frequencies.
 */
package dev.interbin.engine.music;
