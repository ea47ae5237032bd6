package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.Frame;
import dev.interbin.engine.peaks.HannBins;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** What is left of a frame's Hann bins once the partials fitted so far are taken out. Phases refer to its midpoint. */
final class Residual {
    private static final int NOISE_BLOCK = 16;
    private static final int NOISE_REACH = 40;
    private static final int LEAST_IMPRINT = 32;
    private static final double LEAST_NOISE_LEFT = 0.07;

    /** Anything this far below the strongest partial is rounding. */
    private static final double ROUNDING = 1e-10;

    /** Leakage is taken out until it is this far below the noise. */
    private static final double NEGLIGIBLE = 0.2;

    /** The same for partials whose ends the flat weighting will look at, where it magnifies what is left. */
    private static final double NEGLIGIBLE_IF_FLAT = 0.0005;

    /** A path's bins around a carrier, in the order of a grid's transform. */
    record Imprint(Grid grid, int carrier, int terms, DoubleBuffer bins) {}

    final int length;
    final int last;
    final Grids grids = new Grids();

    private final double[] bins;
    private final double[] noises;

    /** How many terms have been fitted at each bin. */
    private final int[] terms;

    private final KthSelector selector = new KthSelector();
    private double rounding;

    Residual(int length) {
        this.length = length;
        this.last = length / 2;
        this.bins = new double[2 * (last + 1)];
        this.terms = new int[last + 1];
        this.noises = new double[last / NOISE_BLOCK + 1];
    }

    void load(HannBins spectrum, double strongest) {
        spectrum.copy(0, last + 1, bins);
        Arrays.fill(terms, 0);
        rounding = ROUNDING * ROUNDING * strongest * strongest;
        forgetNoise();
    }

    double real(int k) {
        return bins[2 * k];
    }

    double imaginary(int k) {
        return bins[2 * k + 1];
    }

    double power(int k) {
        return real(k) * real(k) + imaginary(k) * imaginary(k);
    }

    double energy(int from, int to) {
        double sum = 0;
        for (int k = Math.max(0, from); k <= Math.min(last, to); k++) {
            sum += power(k);
        }
        return sum;
    }

    /** The sign that the spectrum takes on from one period to the next. */
    int aliasSign() {
        return length % 2 == 0 ? -1 : 1;
    }

    /** Writes any bin, times a factor, to a pair of places. Past DC or Nyquist lies a mirror image. */
    void get(int k, double factor, double[] pairs, int at) {
        if (k >= 0 && k <= last) {
            pairs[at] = factor * real(k);
            pairs[at + 1] = factor * imaginary(k);
        } else if (k < 0) {
            get(-k, factor, pairs, at);
            pairs[at + 1] = -pairs[at + 1];
        } else {
            get(k - length, aliasSign() * factor, pairs, at);
        }
    }

    /** Adds to a bin, and so to its mirror image. */
    private void add(int k, double real, double imaginary) {
        if (k > 0 && 2 * k < length) {
            bins[2 * k] += real;
            bins[2 * k + 1] += imaginary;
        } else if (k == 0) {
            bins[0] += 2 * real;
        } else if (2 * k == length) {
            bins[2 * k + 1] += 2 * imaginary;
        } else if (k < 0) {
            add(-k, real, -imaginary);
        } else {
            add(k - length, aliasSign() * real, aliasSign() * imaginary);
        }
    }

    /** Returns a path's bins, as far out as its leakage matters. */
    Imprint imprint(Path path) {
        int carrier = (int) Math.round(path.bin());
        Grid grid = grids.grid(imprintSize(path, carrier));
        double[] values = new double[2 * grid.size];
        path.sample(grid.times, carrier, values);
        grid.toBins(values);
        return new Imprint(grid, carrier, path.terms(), DoubleBuffer.wrap(values));
    }

    void takeOut(Imprint imprint) {
        apply(imprint, -1);
    }

    void putBack(Imprint imprint) {
        apply(imprint, 1);
    }

    private void apply(Imprint imprint, int sign) {
        terms[Math.max(0, Math.min(last, imprint.carrier()))] -= sign * imprint.terms();
        double[] values = imprint.bins().array();
        for (int place = 0; place < imprint.grid().size; place++) {
            add(
                    imprint.carrier() + imprint.grid().offset(place),
                    sign * values[2 * place],
                    sign * values[2 * place + 1]);
        }
    }

    /** Under the Hann window a tone leaks 1/(πd³) of its size at the frame's ends to a distance of d bins. */
    private int imprintSize(Path path, int carrier) {
        double swing = Math.max(Math.abs(path.binAt(-1) - carrier), Math.abs(path.binAt(1) - carrier));
        swing = Math.max(swing, Math.max(carrier - path.furthestBin(-1), path.furthestBin(1) - carrier));
        double ends = Math.max(path.amplitudeAt(-1), path.amplitudeAt(1));
        double tolerance = path.wavers() ? NEGLIGIBLE : NEGLIGIBLE_IF_FLAT;
        int size = LEAST_IMPRINT;
        for (; size < length; size *= 2) {
            double distance = size / 2.0 - swing;
            double leak = ends / (Math.PI * distance * distance * distance * tolerance);
            if (distance > LEAST_IMPRINT / 4.0
                    && leak * leak < Math.min(noise(carrier - size / 2.0), noise(carrier + size / 2.0))) {
                break;
            }
        }
        return Math.min(size, length);
    }

    /** Takes out a constant, of twice this size in the band's terms. */
    void takeOutOffset(double offset) {
        bins[0] -= 2 * offset;
        bins[2] -= offset;
    }

    /** Takes out a tone that lies exactly at Nyquist. */
    void takeOutNyquist() {
        bins[2 * last - 1] -= imaginary(last) / 2;
        bins[2 * last + 1] = 0;
    }

    /** Returns the least noise that the arithmetic allows for. */
    double rounding() {
        return rounding;
    }

    /** Has the noise measured again, since more has been taken out. */
    void forgetNoise() {
        Arrays.fill(noises, 0);
    }

    /**
     * Returns the share of the noise around a bin that no fit has swallowed. A term takes half a bin's, and takes it from
     * the middle of the frame, which is where the window looks; in simulations the Hann bins keep the cube of the rest.
     */
    double noiseLeft(int bin, int reach) {
        int from = Math.max(0, bin - reach);
        int to = Math.min(last, bin + reach);
        int sum = 0;
        for (int k = from; k <= to; k++) {
            sum += terms[k];
        }
        return Math.max(LEAST_NOISE_LEFT, Math.pow(1 - sum / 2.0 / (to - from + 1), 3));
    }

    /** Returns the noise's power in one unwindowed bin, over some dozens of bins around a place. */
    double noise(double bin) {
        int block = (int) Math.max(0, Math.min(last, bin)) / NOISE_BLOCK;
        if (noises[block] == 0) {
            int centre = block * NOISE_BLOCK + NOISE_BLOCK / 2;
            // Where fits have swallowed much of the noise, it takes more bins to see as much of it.
            int reach = (int) (NOISE_REACH / Math.sqrt(noiseLeft(centre, NOISE_REACH)));
            int from = Math.max(0, centre - reach);
            // Neighbouring bins are much alike, so every other one tells nearly as much.
            double[] powers = new double[(Math.min(last, centre + reach) - from) / 2 + 1];
            for (int i = 0; i < powers.length; i++) {
                powers[i] = power(from + 2 * i);
            }
            double median = selector.select(powers, null, powers.length / 2);
            noises[block] = Math.max(rounding, median / Math.log(2) / Frame.HANN_NOISE_BINS / noiseLeft(centre, reach));
        }
        return noises[block];
    }
}
