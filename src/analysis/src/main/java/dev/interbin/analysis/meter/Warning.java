package dev.interbin.analysis.meter;

/**
 * Something that qualifies a measurement.
 *
 * @param flag its name in a list of flags
 * @param text the same as a sentence
 */
public record Warning(String flag, String text) {}
