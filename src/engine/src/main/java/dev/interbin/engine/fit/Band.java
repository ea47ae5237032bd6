package dev.interbin.engine.fit;

import java.util.List;

/**
 * A few dozen bins of the residual as values in time, with some partials put back. Near DC or Nyquist it is centred
 * there, and each partial comes with its mirror image.
 */
final class Band {
    static final int LEAST_SIZE = 16;
    static final int MOST_SIZE = 512;

    /**
     * What a term must explain, in units of the noise's variance: three standard deviations, which noise alone reaches
     * three times in a thousand.
     */
    private static final double TERM_PRICE = 9;

    /** The main lobe's half-width, and a bin for the partial to move. */
    private static final double MARGIN_BINS = 3;

    final Weighting weighting;
    final Grid grid;
    final int carrier;
    final double[] values;

    /** What a value's conjugate is multiplied by to give its image; empty if no image is near. */
    final double[] mirror;

    /** The power of the noise around the band, in one unwindowed bin. */
    final double floor;

    /** How many bins' worth of noise the band holds. */
    final double bins;

    private final double highestBin;

    /** Covers the frequencies between two bins, with at least so many values. */
    Band(Residual residual, double low, double high, int leastSize, boolean flat, List<Path> putBack) {
        highestBin = residual.length / 2.0;
        boolean mirrored = Math.min(low, highestBin - high) < MARGIN_BINS + 1;
        carrier = !mirrored ? (int) Math.round((low + high) / 2) : low < highestBin - high ? 0 : residual.last;
        int size = mirrored ? 2 * leastSize : leastSize;
        while (size < MOST_SIZE && size / 4.0 < Math.max(carrier - low, high - carrier) + MARGIN_BINS) {
            size *= 2;
        }
        weighting = residual.grids.weighting(size, flat);
        grid = weighting.grid;
        floor = residual.noise((low + high) / 2);
        bins = weighting.bins / (mirrored ? 2 : 1);
        mirror = new double[mirrored ? 2 * size : 0];
        for (int m = 0; m < size && mirrored; m++) {
            int shift = carrier == 0 ? 0 : residual.length - 2 * carrier;
            Phasor.put(carrier == 0 ? 1 : residual.aliasSign(), Math.PI * shift * grid.times[m], mirror, 2 * m);
        }
        values = new double[2 * size];
        for (int place = 0; place < size; place++) {
            int k = carrier + grid.offset(place);
            // Beyond DC and Nyquist lies the image of the misfit, which only a mirrored band can account for.
            if (mirrored || flat || (k >= 0 && k <= residual.last)) {
                residual.get(k, weighting.pass[place], values, 2 * place);
            }
        }
        grid.toValues(values);
        for (Path path : putBack) {
            add(sample(path), 1, values);
        }
    }

    /** Returns the band that some paths lie in, with those put back. */
    static Band around(Residual residual, List<Path> paths, int leastSize, boolean flat) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Path path : paths) {
            low = Math.min(low, path.furthestBin(-1));
            high = Math.max(high, path.furthestBin(1));
        }
        return new Band(residual, low, high, leastSize, flat, paths);
    }

    boolean isMirrored() {
        return mirror.length > 0;
    }

    boolean holdsDc() {
        return isMirrored() && carrier == 0;
    }

    /** Tells whether a path stays where the band can see it, and clear of its own image. */
    boolean holds(Path path) {
        double edge = 0.15;
        return path.bin() > edge
                && path.bin() < highestBin - edge
                && Math.max(carrier - path.furthestBin(-1), path.furthestBin(1) - carrier) < 0.375 * grid.size;
    }

    double[] sample(Path path) {
        double[] samples = new double[values.length];
        path.sample(grid.times, carrier, samples);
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
    double misfit(List<Path> paths) {
        double[] rest = values.clone();
        paths.forEach(path -> add(sample(path), -1, rest));
        return energy(rest);
    }

    /** Returns the weighted energy of what is left of the values. An image does not count again. */
    double energy(double[] rest) {
        double sum = 0;
        for (int m = 0; m < grid.size; m++) {
            sum += weighting.weights[m] * (rest[2 * m] * rest[2 * m] + rest[2 * m + 1] * rest[2 * m + 1]);
        }
        return isMirrored() ? sum / 2 : sum;
    }

    /**
     * The one rule by which models are chosen; the lowest cost wins. It is −2·ln(likelihood) plus a price for each
     * term. The noise is taken to be what the model leaves, but no less than the floor, so that no term is bought to
     * chase what no model describes.
     */
    double cost(double misfit, int terms) {
        double excess = misfit / (bins * floor);
        return 2 * bins * (excess > 1 ? 1 + Math.log(excess) : excess) + TERM_PRICE * terms;
    }
}
