package dev.interbin.engine.modes;

import dev.interbin.engine.dsp.Phasor;

/**
 * A damped sinusoid, 2·Re(c·exp((σ + iω)·n)), with n in samples.
 *
 * @param sigma σ, in nepers per sample; negative for a decay
 * @param omega ω, in radians per sample
 * @param real the real part of c
 * @param imaginary the imaginary part of c
 */
public record Mode(double sigma, double omega, double real, double imaginary) {
    static final int PARAMETERS = 4;

    /** Below this size of N·u, the closed form of the DFT is 0/0, and its series is used. */
    private static final double SERIES_LIMIT = 1e-3;

    public double amplitude() {
        return 2 * Math.hypot(real, imaginary);
    }

    /** Returns its sum of squares over a number of samples. */
    public double energy(int length) {
        return 2
                * (real * real + imaginary * imaginary)
                * (sigma == 0 ? length : Math.expm1(2 * sigma * length) / (2 * sigma));
    }

    /** Returns its frequency in bins of a DFT. */
    double bin(int length) {
        return omega * length / (2 * Math.PI);
    }

    /** Returns half its −3 dB bandwidth, in bins of a DFT. */
    double halfWidthBins(int length) {
        return Math.abs(sigma) * length / (2 * Math.PI);
    }

    /** Adds it, times a factor, to some samples. */
    void addTo(double[] samples, double factor) {
        double stepRe = Math.exp(sigma) * Math.cos(omega);
        double stepIm = Math.exp(sigma) * Math.sin(omega);
        double re = 2 * factor * real;
        double im = 2 * factor * imaginary;
        // It stops 400 dB down, before subnormal numbers slow the loop.
        int end = sigma < 0 ? (int) Math.min(samples.length, -46 / sigma + 1) : samples.length;
        for (int n = 0; n < end; n++) {
            samples[n] += re;
            double next = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = next;
        }
    }

    /**
     * Returns the derivatives of its unwindowed DFT by σ, ω, Re c and Im c, each as (real, imaginary) pairs for consecutive
     * bins. The DFT is linear in c, so the last two also give the DFT itself.
     */
    double[][] dftDerivatives(int length, int firstBin, int bins) {
        double[][] columns = new double[PARAMETERS][2 * bins];
        for (int sign = -1; sign <= 1; sign += 2) {
            // The positive frequency, and its image. G = (1 − exp(N·u)) / (1 − exp(u)), with u = σ + i(±ω − θ).
            double endRe = Math.exp(sigma * length) * Math.cos(omega * length);
            double endIm = sign * Math.exp(sigma * length) * Math.sin(omega * length);
            double radius = Math.exp(sigma);
            double radiusLessOne = Math.expm1(sigma);
            double[] half = new double[2];
            for (int k = 0; k < bins; k++) {
                double angle = sign * omega - 2 * Math.PI * (firstBin + k) / length;
                Phasor.put(1, angle / 2, half, 0);
                double denominatorRe = 2 * radius * half[1] * half[1] - radiusLessOne;
                double denominatorIm = -2 * radius * half[0] * half[1];
                double norm = denominatorRe * denominatorRe + denominatorIm * denominatorIm;
                boolean onBin = norm * length * length < SERIES_LIMIT * SERIES_LIMIT;
                double slope = length * (length - 1.0) / 2;
                double sumRe = onBin
                        ? length - slope * denominatorRe
                        : ((1 - endRe) * denominatorRe - endIm * denominatorIm) / norm;
                double sumIm =
                        onBin ? -slope * denominatorIm : (-endIm * denominatorRe - (1 - endRe) * denominatorIm) / norm;
                // dG/du = (G·exp(u) − N·exp(N·u)) / (1 − exp(u))
                double topRe = sumRe * (1 - denominatorRe) + sumIm * denominatorIm - length * endRe;
                double topIm = sumIm * (1 - denominatorRe) - sumRe * denominatorIm - length * endIm;
                double slopeRe = onBin ? slope : (topRe * denominatorRe + topIm * denominatorIm) / norm;
                double slopeIm = onBin ? 0 : (topIm * denominatorRe - topRe * denominatorIm) / norm;
                double changeRe = real * slopeRe - sign * imaginary * slopeIm;
                double changeIm = real * slopeIm + sign * imaginary * slopeRe;
                add(columns[0], k, changeRe, changeIm);
                add(columns[1], k, -sign * changeIm, sign * changeRe);
                add(columns[2], k, sumRe, sumIm);
                add(columns[3], k, -sign * sumIm, sign * sumRe);
            }
        }
        return columns;
    }

    private static void add(double[] pairs, int index, double re, double im) {
        pairs[2 * index] += re;
        pairs[2 * index + 1] += im;
    }

    /** Adds its DFT, times a factor, to consecutive bins. */
    void addDft(int length, int firstBin, double[] pairs, double factor) {
        double[][] columns = dftDerivatives(length, firstBin, pairs.length / 2);
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] += factor * (real * columns[2][i] + imaginary * columns[3][i]);
        }
    }

    /** Tells whether it and another make two separate peaks in a DFT. */
    boolean isResolvedFrom(Mode other, int length) {
        return Math.abs(bin(length) - other.bin(length))
                > 1 + 2 * (halfWidthBins(length) + other.halfWidthBins(length));
    }
}
