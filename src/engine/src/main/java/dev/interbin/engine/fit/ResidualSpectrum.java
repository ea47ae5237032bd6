package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.MedianNoiseFloor;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.peaks.FrameSpectra;
import dev.interbin.engine.peaks.HannBins;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/** What is left of a frame's Hann bins once the partials fitted so far are taken out. Phases refer to its midpoint. */
final class ResidualSpectrum {
    private static final int NOISE_BLOCK = 16;
    private static final int NOISE_HALF_SPAN = 40;
    private static final int MIN_SPECTRUM_SIZE = 32;
    private static final double MIN_UNABSORBED_SHARE = 0.07;

    /** Anything this far below the strongest partial is rounding. */
    private static final double ROUNDING = 1e-10;

    /** Leakage is taken out until it is this far below the noise. */
    private static final double NEGLIGIBLE = 0.2;

    /** The same for partials whose ends the flat weighting will look at, where it magnifies what is left. */
    private static final double NEGLIGIBLE_IF_FLAT = 0.0005;

    /** A path's bins around a carrier, in the order of a grid's transform. */
    record PartialSpectrum(SubbandGrid grid, int centreBin, int parameterCount, DoubleBuffer bins) {}

    final int length;
    final int lastBin;
    final GridCache grids = new GridCache();

    private final double[] bins;
    private final double[] noises;

    /** How many terms have been fitted at each bin. */
    private final int[] parameterCount;

    private double roundingNoise;

    ResidualSpectrum(int length) {
        this.length = length;
        this.lastBin = length / 2;
        this.bins = new double[2 * (lastBin + 1)];
        this.parameterCount = new int[lastBin + 1];
        this.noises = new double[lastBin / NOISE_BLOCK + 1];
    }

    void load(HannBins spectrum, double strongest) {
        spectrum.copy(0, lastBin + 1, bins);
        Arrays.fill(parameterCount, 0);
        roundingNoise = ROUNDING * ROUNDING * strongest * strongest;
        invalidateNoise();
    }

    double real(int k) {
        return bins[2 * k];
    }

    double imaginary(int k) {
        return bins[2 * k + 1];
    }

    double power(int k) {
        return Vectors.squaredMagnitude(bins, k);
    }

    double energy(int from, int to) {
        double sum = 0;
        for (int k = Math.max(0, from); k <= Math.min(lastBin, to); k++) {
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
        if (k >= 0 && k <= lastBin) {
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
    PartialSpectrum spectrumOf(PolynomialSinusoid sinusoid) {
        int centreBin = (int) Math.round(sinusoid.bin());
        SubbandGrid grid = grids.grid(spectrumSize(sinusoid, centreBin));
        double[] values = new double[2 * grid.size];
        sinusoid.sample(grid.times, centreBin, values);
        grid.toBins(values);
        return new PartialSpectrum(grid, centreBin, sinusoid.parameterCount(), DoubleBuffer.wrap(values));
    }

    void subtract(PartialSpectrum partial) {
        apply(partial, -1);
    }

    void addBack(PartialSpectrum partial) {
        apply(partial, 1);
    }

    private void apply(PartialSpectrum partial, int sign) {
        parameterCount[Math.max(0, Math.min(lastBin, partial.centreBin()))] -= sign * partial.parameterCount();
        double[] values = partial.bins().array();
        for (int index = 0; index < partial.grid().size; index++) {
            add(
                    partial.centreBin() + partial.grid().offset(index),
                    sign * values[2 * index],
                    sign * values[2 * index + 1]);
        }
    }

    /** Under the Hann window a tone leaks 1/(πd³) of its size at the frame's ends to a distance of d bins. */
    private int spectrumSize(PolynomialSinusoid sinusoid, int centreBin) {
        double excursion = Math.max(Math.abs(sinusoid.binAt(-1) - centreBin), Math.abs(sinusoid.binAt(1) - centreBin));
        excursion =
                Math.max(excursion, Math.max(centreBin - sinusoid.extremeBin(-1), sinusoid.extremeBin(1) - centreBin));
        double ends = Math.max(sinusoid.amplitudeAt(-1), sinusoid.amplitudeAt(1));
        double tolerance = sinusoid.isModulated() ? NEGLIGIBLE : NEGLIGIBLE_IF_FLAT;
        int size = MIN_SPECTRUM_SIZE;
        for (; size < length; size *= 2) {
            double distance = size / 2.0 - excursion;
            double leak = ends / (Math.PI * distance * distance * distance * tolerance);
            if (distance > MIN_SPECTRUM_SIZE / 4.0
                    && leak * leak < Math.min(noise(centreBin - size / 2.0), noise(centreBin + size / 2.0))) {
                break;
            }
        }
        return Math.min(size, length);
    }

    /** Takes out a constant, of twice this size in the band's terms. */
    void subtractDc(double offset) {
        bins[0] -= 2 * offset;
        bins[2] -= offset;
    }

    /** Takes out a tone that lies exactly at Nyquist. */
    void subtractNyquistTone() {
        bins[2 * lastBin - 1] -= imaginary(lastBin) / 2;
        bins[2 * lastBin + 1] = 0;
    }

    /** Returns the least noise that the arithmetic allows for. */
    double roundingNoise() {
        return roundingNoise;
    }

    /** Has the noise measured again, since more has been taken out. */
    void invalidateNoise() {
        Arrays.fill(noises, 0);
    }

    /**
     * Returns the share of the noise around a bin that no fit has swallowed. A term takes half a bin's, and takes it from
     * the middle of the frame, which is where the window looks; in simulations the Hann bins keep the cube of the rest.
     */
    double unabsorbedNoiseShare(int bin, int reach) {
        int from = Math.max(0, bin - reach);
        int to = Math.min(lastBin, bin + reach);
        int sum = 0;
        for (int k = from; k <= to; k++) {
            sum += parameterCount[k];
        }
        return Math.max(MIN_UNABSORBED_SHARE, Math.pow(1 - sum / 2.0 / (to - from + 1), 3));
    }

    /** Returns the noise's power in one unwindowed bin, over some dozens of bins around a place. */
    double noise(double bin) {
        int block = (int) Math.max(0, Math.min(lastBin, bin)) / NOISE_BLOCK;
        if (noises[block] == 0) {
            int centre = block * NOISE_BLOCK + NOISE_BLOCK / 2;
            // Where fits have swallowed much of the noise, it takes more bins to see as much of it.
            int reach = (int) (NOISE_HALF_SPAN / Math.sqrt(unabsorbedNoiseShare(centre, NOISE_HALF_SPAN)));
            int from = Math.max(0, centre - reach);
            // Neighbouring bins are much alike, so every other one tells nearly as much.
            double[] powers = new double[(Math.min(lastBin, centre + reach) - from) / 2 + 1];
            for (int i = 0; i < powers.length; i++) {
                powers[i] = power(from + 2 * i);
            }
            double mean = MedianNoiseFloor.scaledMedian(powers);
            noises[block] =
                    Math.max(roundingNoise, mean / FrameSpectra.HANN_ENBW_BINS / unabsorbedNoiseShare(centre, reach));
        }
        return noises[block];
    }
}
