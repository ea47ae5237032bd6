package dev.interbin.analysis.meter;

/**
 * A warning about a measurement.
 *
 * @param flag its short name, for the table column "flags"
 * @param text the warning as a sentence
 */
public record Warning(String flag, String text) {}
