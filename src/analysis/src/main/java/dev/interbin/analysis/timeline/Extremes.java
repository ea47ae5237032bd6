package dev.interbin.analysis.timeline;

/** The lowest and the highest value in a range of samples. */
public record Extremes(float low, float high) {}
