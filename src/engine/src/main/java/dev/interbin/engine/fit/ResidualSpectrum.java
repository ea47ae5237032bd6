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
    final GridCache grids = new GridCache();

    private final double[] bins;
    private final double[] noises;

    /** The number of parameters that have been fitted at each bin. */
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

    /** Returns s in X(k + N) = s·X(k). It is −1 for an even length N, because phases are referred to the midpoint. */
    int aliasSign() {
        return length % 2 == 0 ? -1 : 1;
    }

    /**
     * Writes bin {@code k} times a factor to {@code pairs[at]} and {@code pairs[at + 1]}. Bins past DC or Nyquist are
     * mirror images.
     */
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

    /** Returns a sinusoid's bins, as far out as its leakage matters. */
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

    /**
     * Returns how many bins the leakage needs. Under the Hann window, a tone leaks 1/(πd³) of its amplitude at the
     * frame's ends to a distance of d bins.
     */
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

    /**
     * Subtracts a DC offset. {@code offset} is half its value in bin 0, since a subband counts the image separately.
     */
    void subtractDc(double offset) {
        bins[0] -= 2 * offset;
        bins[2] -= offset;
    }

    /** Subtracts a tone that lies exactly at Nyquist. */
    void subtractNyquistTone() {
        bins[2 * lastBin - 1] -= imaginary(lastBin) / 2;
        bins[2 * lastBin + 1] = 0;
    }

    /** Returns the noise power of rounding errors, below which no noise estimate falls. */
    double roundingNoise() {
        return roundingNoise;
    }

    /** Discards the cached noise estimates, after more partials have been subtracted. */
    void invalidateNoise() {
        Arrays.fill(noises, 0);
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
        return Math.max(MIN_UNABSORBED_SHARE, Math.pow(1 - sum / 2.0 / (to - from + 1), 3));
    }

    /** Returns the noise power in one unwindowed bin, from the median of some dozens of bins around {@code bin}. */
    double noise(double bin) {
        int block = (int) Math.max(0, Math.min(lastBin, bin)) / NOISE_BLOCK;
        if (noises[block] == 0) {
            int centre = block * NOISE_BLOCK + NOISE_BLOCK / 2;
            // Where the fits have absorbed much of the noise, more bins are needed for the same precision.
            int reach = (int) (NOISE_HALF_SPAN / Math.sqrt(unabsorbedNoiseShare(centre, NOISE_HALF_SPAN)));
            int from = Math.max(0, centre - reach);
            // Neighbouring Hann bins are correlated, so every second one gives nearly the same information.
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
