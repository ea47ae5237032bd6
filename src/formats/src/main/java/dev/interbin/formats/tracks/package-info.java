/**
 * Reads and writes partial tracks as SDIF and as SPEAR text. Imported points are validated, and missing or inconsistent
 * phases are reconstructed from the frequencies.
 */
package dev.interbin.formats.tracks;
