package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Vectors;
import java.util.List;

/**
 * A few dozen bins of the residual spectrum, shifted down to 0 Hz and transformed into a short complex time signal. The
 * sinusoids under study are added back, so that a model can be fitted to them alone. Near DC or Nyquist the subband is
 * centred there ("mirrored"), and each sinusoid is modelled together with its negative-frequency image.
 */
final class Subband {
    static final int MIN_SIZE = 16;
    static final int MAX_SIZE = 512;

    /**
     * The cost of one parameter, in units of the noise variance. A parameter must be three standard deviations from
     * zero, which noise alone reaches three times in a thousand.
     */
    private static final double PARAMETER_PENALTY = 9;

    /** The main lobe's half-width, and a bin for the partial to move. */
    private static final double MARGIN_BINS = 3;

    final SubbandWeighting weighting;
    final SubbandGrid grid;
    final int centreBin;
    final double[] values;

    /** The factors that turn the conjugate of each value into its image; empty if the subband is not mirrored. */
    final double[] mirror;

    /** The power of the noise around the band, in one unwindowed bin. */
    final double noiseFloor;

    /** The effective number of noise bins in the subband. */
    final double effectiveBins;

    private final double highestBin;

    /**
     * Creates a subband that covers the bins from {@code low} to {@code high}.
     *
     * @param minSize the smallest number of complex values
     * @param flat whether to undo the Hann window; see {@link SubbandWeighting}
     * @param restored the sinusoids to add back to the residual
     */
    Subband(
            ResidualSpectrum residual,
            double low,
            double high,
            int minSize,
            boolean flat,
            List<PolynomialSinusoid> restored) {
        highestBin = residual.length / 2.0;
        boolean mirrored = Math.min(low, highestBin - high) < MARGIN_BINS + 1;
        centreBin = !mirrored ? (int) Math.round((low + high) / 2) : low < highestBin - high ? 0 : residual.lastBin;
        int size = mirrored ? 2 * minSize : minSize;
        while (size < MAX_SIZE && size / 4.0 < Math.max(centreBin - low, high - centreBin) + MARGIN_BINS) {
            size *= 2;
        }
        weighting = residual.grids.weighting(size, flat);
        grid = weighting.grid;
        noiseFloor = residual.noise((low + high) / 2);
        effectiveBins = weighting.effectiveBins / (mirrored ? 2 : 1);
        mirror = new double[mirrored ? 2 * size : 0];
        for (int m = 0; m < size && mirrored; m++) {
            int shift = centreBin == 0 ? 0 : residual.length - 2 * centreBin;
            Phasor.put(centreBin == 0 ? 1 : residual.aliasSign(), Math.PI * shift * grid.times[m], mirror, 2 * m);
        }
        values = new double[2 * size];
        for (int place = 0; place < size; place++) {
            int k = centreBin + grid.offset(place);
            // Beyond DC and Nyquist lies the residual's image, which only a mirrored subband models.
            if (mirrored || flat || (k >= 0 && k <= residual.lastBin)) {
                residual.get(k, weighting.passband[place], values, 2 * place);
            }
        }
        grid.toValues(values);
        for (PolynomialSinusoid sinusoid : restored) {
            add(sample(sinusoid), 1, values);
        }
    }

    /** Returns the subband around some sinusoids, with those added back. */
    static Subband around(ResidualSpectrum residual, List<PolynomialSinusoid> sinusoids, int minSize, boolean flat) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (PolynomialSinusoid sinusoid : sinusoids) {
            low = Math.min(low, sinusoid.extremeBin(-1));
            high = Math.max(high, sinusoid.extremeBin(1));
        }
        return new Subband(residual, low, high, minSize, flat, sinusoids);
    }

    boolean isMirrored() {
        return mirror.length > 0;
    }

    boolean containsDc() {
        return isMirrored() && centreBin == 0;
    }

    /** Tells whether a sinusoid stays inside the subband, and clear of its own image. */
    boolean contains(PolynomialSinusoid sinusoid) {
        double edge = 0.15;
        return sinusoid.bin() > edge
                && sinusoid.bin() < highestBin - edge
                && Math.max(centreBin - sinusoid.extremeBin(-1), sinusoid.extremeBin(1) - centreBin)
                        < 0.375 * grid.size;
    }

    double[] sample(PolynomialSinusoid sinusoid) {
        double[] samples = new double[values.length];
        sinusoid.sample(grid.times, centreBin, samples);
        return samples;
    }

    /** Adds {@code factor} times a sinusoid's windowed samples, and their image, to {@code into}. */
    void add(double[] samples, double factor, double[] into) {
        for (int m = 0; m < grid.size; m++) {
            double real = factor * grid.window[m] * samples[2 * m];
            double imaginary = factor * grid.window[m] * samples[2 * m + 1];
            into[2 * m] += real;
            into[2 * m + 1] += imaginary;
            if (isMirrored()) {
                into[2 * m] += real * mirror[2 * m] + imaginary * mirror[2 * m + 1];
                into[2 * m + 1] += real * mirror[2 * m + 1] - imaginary * mirror[2 * m];
            }
        }
    }

    /** Returns the energy that remains after some sinusoids have been subtracted. */
    double residualEnergy(List<PolynomialSinusoid> sinusoids) {
        double[] residualValues = values.clone();
        sinusoids.forEach(sinusoid -> add(sample(sinusoid), -1, residualValues));
        return energy(residualValues);
    }

    /** Returns the weighted energy of some values. In a mirrored subband the image is not counted twice. */
    double energy(double[] residualValues) {
        double sum = 0;
        for (int m = 0; m < grid.size; m++) {
            sum += weighting.weights[m] * Vectors.squaredMagnitude(residualValues, m);
        }
        return isMirrored() ? sum / 2 : sum;
    }

    /**
     * Returns the information criterion by which all models are chosen, lowest first: −2·ln(likelihood) plus a penalty
     * for each parameter. The noise variance is estimated from the model's residual, but is at least the noise floor.
     * So where no model describes the signal, the large residual makes further parameters worth less.
     */
    double cost(double residualEnergy, int parameters) {
        double excess = residualEnergy / (effectiveBins * noiseFloor);
        return 2 * effectiveBins * (excess > 1 ? 1 + Math.log(excess) : excess) + PARAMETER_PENALTY * parameters;
    }
}
