package dev.interbin.analysis;

/** The exponentially weighted mean power and the peak-hold amplitude of each bin of successive live spectra. */
public final class RunningAverage {
    private double[] powers = {};
    private float[] largest = {};
    private double stepHz;
    private double weight;

    /**
     * Adds a spectrum, after scaling the earlier ones by the forgetting factor {@code memory}. A spectrum with another
     * size or bin width resets the average.
     */
    public void add(Trace spectrum, double memory) {
        if (spectrum.size() != powers.length || spectrum.stepHz() != stepHz) {
            powers = new double[spectrum.size()];
            largest = new float[powers.length];
            stepHz = spectrum.stepHz();
            weight = 0;
        }
        weight = memory * weight + 1;
        for (int k = 0; k < powers.length; k++) {
            double amplitude = spectrum.amplitude(k);
            powers[k] = memory * powers[k] + amplitude * amplitude;
            largest[k] = Math.max(largest[k], (float) amplitude);
        }
    }

    public boolean isEmpty() {
        return weight == 0;
    }

    public Trace average() {
        float[] amplitudes = new float[powers.length];
        for (int k = 0; k < amplitudes.length; k++) {
            amplitudes[k] = (float) Math.sqrt(powers[k] / weight);
        }
        return new Trace(amplitudes, stepHz);
    }

    public Trace hold() {
        return new Trace(largest.clone(), stepHz);
    }
}
