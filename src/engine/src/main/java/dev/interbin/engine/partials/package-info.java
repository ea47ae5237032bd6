/**
 * The partials of a whole sound, with their frequencies, decays and error bars. {@link WholeNoteAnalyser} returns a
 * {@link WholeNote}, which lists a {@link NotePartial} for each.
 */
package dev.interbin.engine.partials;
