package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Vectors;
import java.util.List;

/**
 * A few dozen bins of the residual as values in time, with some partials put back. Near DC or Nyquist it is centred
 * there, and each partial comes with its mirror image.
 */
final class Subband {
    static final int MIN_SIZE = 16;
    static final int MAX_SIZE = 512;

    /**
     * What a term must explain, in units of the noise's variance: three standard deviations, which noise alone reaches
     * three times in a thousand.
     */
    private static final double PARAMETER_PENALTY = 9;

    /** The main lobe's half-width, and a bin for the partial to move. */
    private static final double MARGIN_BINS = 3;

    final SubbandWeighting weighting;
    final SubbandGrid grid;
    final int centreBin;
    final double[] values;

    /** What a value's conjugate is multiplied by to give its image; empty if no image is near. */
    final double[] mirror;

    /** The power of the noise around the band, in one unwindowed bin. */
    final double noiseFloor;

    /** How many bins' worth of noise the band holds. */
    final double effectiveBins;

    private final double highestBin;

    /** Covers the frequencies between two bins, with at least so many values. */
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
            // Beyond DC and Nyquist lies the image of the misfit, which only a mirrored band can account for.
            if (mirrored || flat || (k >= 0 && k <= residual.lastBin)) {
                residual.get(k, weighting.passband[place], values, 2 * place);
            }
        }
        grid.toValues(values);
        for (PolynomialSinusoid sinusoid : restored) {
            add(sample(sinusoid), 1, values);
        }
    }

    /** Returns the band that some paths lie in, with those put back. */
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

    /** Tells whether a path stays where the band can see it, and clear of its own image. */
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

    /** Adds a partial's samples, with their image and under the window. */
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

    /** Returns the energy that some paths leave. */
    double residualEnergy(List<PolynomialSinusoid> sinusoids) {
        double[] residualValues = values.clone();
        sinusoids.forEach(sinusoid -> add(sample(sinusoid), -1, residualValues));
        return energy(residualValues);
    }

    /** Returns the weighted energy of what is left of the values. An image does not count again. */
    double energy(double[] residualValues) {
        double sum = 0;
        for (int m = 0; m < grid.size; m++) {
            sum += weighting.weights[m] * Vectors.squaredMagnitude(residualValues, m);
        }
        return isMirrored() ? sum / 2 : sum;
    }

    /**
     * The one rule by which models are chosen; the lowest cost wins. It is −2·ln(likelihood) plus a price for each
     * term. The noise is taken to be what the model leaves, but no less than the floor, so that no term is bought to
     * chase what no model describes.
     */
    double cost(double residualEnergy, int parameters) {
        double excess = residualEnergy / (effectiveBins * noiseFloor);
        return 2 * effectiveBins * (excess > 1 ? 1 + Math.log(excess) : excess) + PARAMETER_PENALTY * parameters;
    }
}
