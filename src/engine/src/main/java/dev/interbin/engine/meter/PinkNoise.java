package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Phasor;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Pink noise as a test signal: the same power in every octave from 10 Hz up to Nyquist, and none below. */
public final class PinkNoise {
    private static final double LOWEST_HZ = 10;

    private PinkNoise() {}

    /**
     * Returns one period of it, with the power of a full-scale sine. Only the phases are random, so over a whole period
     * every band has its exact level.
     *
     * @throws IllegalArgumentException if a period of this length holds no frequency above 10 Hz
     */
    public static double[] period(int length, double sampleRateHz, long seed) {
        int lowest = (int) Math.max(1, Math.ceil(LOWEST_HZ * length / sampleRateHz));
        if (2L * lowest >= length) {
            throw new IllegalArgumentException("pink noise needs frequencies above 10 Hz");
        }
        Fft fft = Ffts.of(length);
        double[] bins = fft.newBuffer();
        SplittableRandom random = new SplittableRandom(seed);
        for (int k = lowest; 2 * k < length; k++) {
            Phasor.put(1 / Math.sqrt(k), random.nextDouble(2 * Math.PI), bins, 2 * k);
        }
        fft.inverse(bins);
        double gain = Math.sqrt(
                length / 2.0 / Arrays.stream(bins, 0, length).map(x -> x * x).sum());
        return Arrays.stream(bins, 0, length).map(x -> gain * x).toArray();
    }
}
