package dev.interbin.engine.meter;

/**
 * One sinusoid of a measurement.
 *
 * @param frequencyHz its mean frequency
 * @param levelDbfs its level, unweighted
 */
public record Line(double frequencyHz, double levelDbfs) {
    /** Tells whether it lies at 50 or 60 Hz, or at one of their first ten multiples. */
    public boolean isAtMainsFrequency() {
        return MainsHum.isHarmonic(frequencyHz);
    }
}
