package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.MedianNoiseFloor;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.peaks.FrameSpectra;
import dev.interbin.engine.peaks.HannBins;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * A frame's Hann spectrum minus the partials fitted so far, and the noise floor of that remainder. Phases are referred
 * to the frame's midpoint.
 */
final class ResidualSpectrum {
    private static final int NOISE_BLOCK = 16;
    private static final int NOISE_HALF_SPAN = 40;
    private static final int MIN_SPECTRUM_SIZE = 32;
    private static final double MIN_UNABSORBED_SHARE = 0.07;
    private static final int MAX_NOISE_REACH = noiseReach(MIN_UNABSORBED_SHARE);

    /** An amplitude below this share of the strongest partial's is rounding error. */
    private static final double ROUNDING = 1e-10;

    /** A partial's leakage is subtracted out to where it falls below this share of the noise amplitude. */
    private static final double NEGLIGIBLE = 0.2;

    /**
     * The same for partials that will be refitted with flat weights, which magnify any leftover at the frame's ends.
     */
    private static final double NEGLIGIBLE_IF_FLAT = 0.0005;

    /** One sinusoid's Hann bins around a centre bin, in FFT order. */
    record PartialSpectrum(SubbandGrid grid, int centreBin, int parameterCount, DoubleBuffer bins) {}

    final int length;
    final int lastBin;
    final FitTables tables = new FitTables();

    private final double[] bins;

    /** The noise estimate of each block of bins, or 0 if it has yet to be made. */
    private final double[] noises;

    /** How far to each side of its block's centre an estimate has read the bins. */
    private final int[] noiseReaches;

    /** Whether any of those bins have changed since. */
    private final boolean[] noiseIsStale;

    /** The number of parameters that have been fitted at each bin. */
    private final int[] parameterCount;

    private double roundingNoise;

    ResidualSpectrum(int length) {
        this.length = length;
        this.lastBin = length / 2;
        this.bins = new double[2 * (lastBin + 1)];
        this.parameterCount = new int[lastBin + 1];
        this.noises = new double[lastBin / NOISE_BLOCK + 1];
        this.noiseReaches = new int[noises.length];
        this.noiseIsStale = new boolean[noises.length];
    }

    void load(HannBins spectrum, double strongest) {
        spectrum.copy(0, lastBin + 1, bins);
        Arrays.fill(parameterCount, 0);
        roundingNoise = ROUNDING * ROUNDING * strongest * strongest;
        Arrays.fill(noises, 0);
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

    /** Returns s in X(k + N) = s·X(k). It is −1 for an even length N, because phases are referred to the midpoint. */
    int aliasSign() {
        return length % 2 == 0 ? -1 : 1;
    }

    /**
     * Writes bin {@code k} times a factor to {@code pairs[at]} and {@code pairs[at + 1]}. Bins past DC or Nyquist are
     * mirror images.
     */
    private void get(int k, double factor, double[] pairs, int at) {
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

    /** Writes {@code count} bins from {@code firstBin} on to the pairs from {@code first} on, each times its pair's factor. */
    void getAll(int firstBin, int count, double[] factors, double[] pairs, int first) {
        if (firstBin >= 0 && firstBin + count <= lastBin + 1) {
            for (int i = 0; i < count; i++) {
                pairs[2 * (first + i)] = factors[first + i] * bins[2 * (firstBin + i)];
                pairs[2 * (first + i) + 1] = factors[first + i] * bins[2 * (firstBin + i) + 1];
            }
        } else {
            for (int i = 0; i < count; i++) {
                get(firstBin + i, factors[first + i], pairs, 2 * (first + i));
            }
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

    /** Returns a sinusoid's bins, as far out as its leakage matters. */
    PartialSpectrum spectrumOf(PolynomialSinusoid sinusoid) {
        int centreBin = (int) Math.round(sinusoid.bin());
        SubbandGrid grid = tables.grid(spectrumSize(sinusoid, centreBin));
        double[] values = sinusoid.sample(grid, centreBin);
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
        int size = partial.grid().size;
        // The bins below the centre are in the second half.
        int below = size / 2;
        addAll(values, size - below, below, sign, partial.centreBin() - below);
        addAll(values, 0, size - below, sign, partial.centreBin());
        markChanged(partial.centreBin() - below, partial.centreBin() + below);
    }

    /** Adds {@code count} pairs, from the pair {@code first} on, to the bins from {@code firstBin} on. */
    private void addAll(double[] pairs, int first, int count, double factor, int firstBin) {
        if (firstBin > 0 && firstBin + count <= lastBin) {
            for (int i = 0; i < 2 * count; i++) {
                bins[2 * firstBin + i] += factor * pairs[2 * first + i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                add(firstBin + i, factor * pairs[2 * (first + i)], factor * pairs[2 * (first + i) + 1]);
            }
        }
    }

    private void markChanged(int from, int to) {
        int last = Math.min(lastBin, to + MAX_NOISE_REACH) / NOISE_BLOCK;
        for (int block = Math.max(0, from - MAX_NOISE_REACH) / NOISE_BLOCK; block <= last; block++) {
            int centre = block * NOISE_BLOCK + NOISE_BLOCK / 2;
            noiseIsStale[block] |= centre + noiseReaches[block] >= from && centre - noiseReaches[block] <= to;
        }
    }

    /**
     * Returns how many bins the leakage needs. Under the Hann window, a tone leaks 1/(πd³) of its amplitude at the
     * frame's ends to a distance of d bins.
     */
    private int spectrumSize(PolynomialSinusoid sinusoid, int centreBin) {
        double excursion = Math.max(Math.abs(sinusoid.binAt(-1) - centreBin), Math.abs(sinusoid.binAt(1) - centreBin));
        excursion = Math.max(excursion, Math.max(centreBin - sinusoid.lowestBin(), sinusoid.highestBin() - centreBin));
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

    /**
     * Subtracts a DC offset. {@code offset} is half its value in bin 0, since a subband counts the image separately.
     */
    void subtractDc(double offset) {
        if (offset != 0) {
            bins[0] -= 2 * offset;
            bins[2] -= offset;
            markChanged(0, 1);
        }
    }

    /** Subtracts a tone that lies exactly at Nyquist. */
    void subtractNyquistTone() {
        bins[2 * lastBin - 1] -= imaginary(lastBin) / 2;
        bins[2 * lastBin + 1] = 0;
        markChanged(lastBin - 1, lastBin);
    }

    /** Returns the noise power of rounding errors, below which no noise estimate falls. */
    double roundingNoise() {
        return roundingNoise;
    }

    /** Discards the cached noise estimates whose bins have changed. */
    void invalidateNoise() {
        for (int block = 0; block < noises.length; block++) {
            if (noiseIsStale[block]) {
                noises[block] = 0;
            }
        }
    }

    /**
     * Returns the share of the noise power around a bin that the fits have not absorbed. Each parameter absorbs half a
     * bin's noise, mostly from the middle of the frame, where the window is highest. In simulations the Hann bins
     * therefore keep (1 − absorbed share)³.
     */
    double unabsorbedNoiseShare(int bin, int reach) {
        int from = Math.max(0, bin - reach);
        int to = Math.min(lastBin, bin + reach);
        int sum = 0;
        for (int k = from; k <= to; k++) {
            sum += parameterCount[k];
        }
        double left = 1 - sum / 2.0 / (to - from + 1);
        return Math.max(MIN_UNABSORBED_SHARE, left * left * left);
    }

    /** Returns the noise power in one unwindowed bin, from the median of some dozens of bins around {@code bin}. */
    double noise(double bin) {
        int block = Math.max(0, Math.min(lastBin, (int) bin)) / NOISE_BLOCK;
        if (noises[block] == 0) {
            estimateNoise(block);
        }
        return noises[block];
    }

    private void estimateNoise(int block) {
        int centre = block * NOISE_BLOCK + NOISE_BLOCK / 2;
        int reach = noiseReach(unabsorbedNoiseShare(centre, NOISE_HALF_SPAN));
        int from = Math.max(0, centre - reach);
        // Neighbouring Hann bins are correlated, so every second one gives nearly the same information.
        double[] powers = new double[(Math.min(lastBin, centre + reach) - from) / 2 + 1];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = power(from + 2 * i);
        }
        double mean = MedianNoiseFloor.scaledMedian(powers);
        noises[block] =
                Math.max(roundingNoise, mean / FrameSpectra.HANN_ENBW_BINS / unabsorbedNoiseShare(centre, reach));
        noiseReaches[block] = reach;
        noiseIsStale[block] = false;
    }

    /** Where the fits have absorbed much of the noise, more bins are needed for the same precision. */
    private static int noiseReach(double unabsorbedShare) {
        return (int) (NOISE_HALF_SPAN / Math.sqrt(unabsorbedShare));
    }
}
