/**
 * Writes detected notes as a standard MIDI file. Each channel of each recording becomes one MIDI track.
 */
package dev.interbin.formats.midi;
