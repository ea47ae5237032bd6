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

    private static final PolynomialSinusoid CONSTANT = PolynomialSinusoid.steady(0, 1, 0);

    final SubbandWeighting weighting;
    final SubbandGrid grid;
    final int centreBin;
    final double[] values;

    /** The factors that turn the conjugate of each value into its image; empty if the subband is not mirrored. */
    private final double[] mirror;

    /** The power of the noise around the band, in one unwindowed bin. */
    final double noiseFloor;

    /** The effective number of noise bins in the subband. */
    final double effectiveBins;

    /** The sinusoids that were added back, their samples, and the values before that. */
    final List<PolynomialSinusoid> restored;

    final double[][] restoredSamples;
    final double[] residualValues;

    private final FitTables tables;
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
        tables = residual.tables;
        weighting = tables.weighting(size, flat);
        grid = weighting.grid;
        noiseFloor = residual.noise((low + high) / 2);
        effectiveBins = weighting.effectiveBins / (mirrored ? 2 : 1);
        mirror = new double[mirrored ? 2 * size : 0];
        for (int m = 0; m < size && mirrored; m++) {
            int shift = centreBin == 0 ? 0 : residual.length - 2 * centreBin;
            Phasor.put(centreBin == 0 ? 1 : residual.aliasSign(), Math.PI * shift * grid.times[m], mirror, 2 * m);
        }
        residualValues = new double[2 * size];
        // Beyond DC and Nyquist lies the residual's image, which only a mirrored subband models.
        int below = mirrored || flat ? size / 2 : Math.min(size / 2, centreBin);
        int above = mirrored || flat ? size / 2 : Math.min(size / 2, residual.lastBin + 1 - centreBin);
        residual.getAll(centreBin, above, weighting.passband, residualValues, 0);
        residual.getAll(centreBin - below, below, weighting.passband, residualValues, size - below);
        grid.toValues(residualValues);
        values = residualValues.clone();
        this.restored = restored;
        restoredSamples = sample(restored);
        for (int i = 0; i < restored.size(); i++) {
            add(restoredSamples[i], 1, values);
        }
    }

    /** Returns the subband around some sinusoids, with those added back. */
    static Subband around(ResidualSpectrum residual, List<PolynomialSinusoid> sinusoids, int minSize, boolean flat) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (PolynomialSinusoid sinusoid : sinusoids) {
            low = Math.min(low, sinusoid.lowestBin());
            high = Math.max(high, sinusoid.highestBin());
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
                && Math.max(centreBin - sinusoid.lowestBin(), sinusoid.highestBin() - centreBin) < 0.375 * grid.size;
    }

    /** Returns each sinusoid's samples, followed by those of a constant if the subband contains DC. */
    double[][] sample(List<PolynomialSinusoid> sinusoids) {
        double[][] samples = new double[sinusoids.size() + (containsDc() ? 1 : 0)][];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (i < sinusoids.size() ? sinusoids.get(i) : CONSTANT).sample(grid, centreBin);
        }
        return samples;
    }

    /** Returns the parameters of a model of this many sinusoids, with a DC offset if the subband contains DC. */
    Parameter[] parameters(PolynomialOrders orders, int sinusoids) {
        return tables.parameters(orders, sinusoids, containsDc());
    }

    /** Returns the samples of a sinusoid's negative-frequency image. The subband must be mirrored. */
    double[] image(double[] samples) {
        double[] image = new double[samples.length];
        for (int i = 0; i < samples.length; i += 2) {
            image[i] = samples[i] * mirror[i] + samples[i + 1] * mirror[i + 1];
            image[i + 1] = samples[i] * mirror[i + 1] - samples[i + 1] * mirror[i];
        }
        return image;
    }

    /** Adds {@code factor} times a sinusoid's windowed samples, and their image, to {@code into}. */
    void add(double[] samples, double factor, double[] into) {
        addWindowed(samples, factor, into);
        if (isMirrored()) {
            addWindowed(image(samples), factor, into);
        }
    }

    private void addWindowed(double[] samples, double factor, double[] into) {
        double[] window = grid.window;
        for (int m = 0; m < window.length; m++) {
            double weight = factor * window[m];
            into[2 * m] += weight * samples[2 * m];
            into[2 * m + 1] += weight * samples[2 * m + 1];
        }
    }

    /** Returns the {@link #cost} of the sinusoids that were added back. */
    double currentCost() {
        return cost(energy(residualValues), PolynomialSinusoid.parameterCount(restored));
    }

    /** Returns the weighted energy of some values. In a mirrored subband the image is not counted twice. */
    double energy(double[] pairs) {
        double sum = 0;
        for (int m = 0; m < grid.size; m++) {
            sum += weighting.weights[m] * Vectors.squaredMagnitude(pairs, m);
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
