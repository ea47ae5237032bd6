/**
 * Reads lists of tones, peaks and tracks from CSV, including files that a spreadsheet has edited. It detects the
 * separator and the decimal mark, and rejects ambiguous numbers.
 */
package dev.interbin.formats.csv;
