package dev.interbin.engine.dsp;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Band-limited interpolation with a Kaiser-windowed sinc of 128 zero crossings (J. O. Smith, Digital Audio Resampling).
 * The error is below −100 dB up to 94% of the lower Nyquist frequency. Immutable.
 */
public final class SincResampler {
    /** The share of the lower Nyquist frequency that passes unchanged. */
    public static final double PASSBAND = 0.94;

    private static final int ZERO_CROSSINGS = 64;
    private static final double BETA = 12;
    private static final int PHASES = 512;
    private static final Map<Double, SincResampler> BY_DECIMATION = new ConcurrentHashMap<>();

    private final int reach;

    /** The kernel for each of the evenly spaced positions from one sample to the next. */
    private final double[][] kernels;

    private SincResampler(double decimation) {
        reach = (int) Math.ceil(ZERO_CROSSINGS * decimation);
        int phases = (int) Math.ceil(PHASES / decimation);
        kernels = new double[phases + 1][2 * reach];
        for (int phase = 0; phase <= phases; phase++) {
            for (int tap = 0; tap < 2 * reach; tap++) {
                double distance = tap - reach + 1 - (double) phase / phases;
                double angle = Math.PI * distance / decimation;
                kernels[phase][tap] = (angle == 0 ? 1 : Math.sin(angle) / angle)
                        / decimation
                        * Windows.kaiser(BETA, 0.5 + distance / (2 * reach));
            }
        }
    }

    /** Returns a resampler for output samples that lie {@code step} input samples apart. Above 1.06 it also removes what would alias. */
    public static SincResampler forStep(double step) {
        return BY_DECIMATION.computeIfAbsent(step < 2 - PASSBAND ? 1 : Math.rint(256 * step) / 256, SincResampler::new);
    }

    /** Returns how many input samples it reads to each side of a position. */
    public int reach() {
        return reach;
    }

    /** Returns the input's values at the positions first + n·step, each of which must lie {@link #reach} from the input's ends. */
    public double[] resample(double[] input, double first, double step, int count) {
        if (step == 1 && first == Math.rint(first)) {
            return Arrays.copyOfRange(input, (int) first, (int) first + count);
        }
        double[] output = new double[count];
        for (int n = 0; n < count; n++) {
            double position = first + n * step;
            double phase = (position - (int) position) * (kernels.length - 1);
            double[] below = kernels[(int) phase];
            double[] above = kernels[(int) phase + 1];
            int from = (int) position - reach + 1;
            double evenBelow = 0;
            double oddBelow = 0;
            double evenAbove = 0;
            double oddAbove = 0;
            for (int tap = 0; tap < below.length; tap += 2) {
                evenBelow += below[tap] * input[from + tap];
                evenAbove += above[tap] * input[from + tap];
                oddBelow += below[tap + 1] * input[from + tap + 1];
                oddAbove += above[tap + 1] * input[from + tap + 1];
            }
            output[n] = evenBelow + oddBelow + (phase - (int) phase) * (evenAbove + oddAbove - evenBelow - oddBelow);
        }
        return output;
    }
}
