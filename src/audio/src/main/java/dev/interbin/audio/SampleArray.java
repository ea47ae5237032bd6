package dev.interbin.audio;

/** One channel of sound in memory, such as a sweep or an impulse response. */
public final class SampleArray implements Recording {
    private final String name;
    private final double rateHz;
    private final double[] samples;

    /** Takes ownership of the array. */
    public SampleArray(String name, double rateHz, double[] samples) {
        this.name = name;
        this.rateHz = rateHz;
        this.samples = samples;
    }

    /** Returns a copy of the samples. */
    public double[] samples() {
        return samples.clone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double sampleRateHz() {
        return rateHz;
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public String encoding() {
        return "64 bit float";
    }

    @Override
    public long end() {
        return samples.length;
    }

    @Override
    public int read(long first, int count, double[][] into) {
        int from = (int) Math.min(first, samples.length);
        int total = Math.min(count, samples.length - from);
        System.arraycopy(samples, from, into[0], 0, total);
        return total;
    }
}
