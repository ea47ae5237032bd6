package dev.interbin.analysis.timeline;

/** The lowest and the highest sample of a stretch. */
public record Extremes(float low, float high) {}
