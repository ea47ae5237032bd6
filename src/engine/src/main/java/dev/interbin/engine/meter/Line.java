package dev.interbin.engine.meter;

/**
 * One sinusoid of a measurement.
 *
 * @param frequencyHz its mean frequency
 * @param levelDbfs its level, unweighted
 */
public record Line(double frequencyHz, double levelDbfs) {}
