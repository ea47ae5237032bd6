package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The frames that overhang one end of a sound. Welch's method leaves them out, so that sound near the end counts less
 * than the rest, or not at all. With them, and silence beyond the end, every sample counts equally.
 *
 * <p>But a steady tone is then truncated at the end, which spreads its power over all frequencies. So where the end is
 * stationary, that is, it holds nothing that the nearest whole frame does not explain, the spreading is undone by one
 * step of Richardson-Lucy deconvolution. Either way the frames keep their total power.
 */
final class OverhangingFrames {
    /** At most about this many overhanging frames are transformed. Under a shorter hop each stands for several. */
    private static final int MAX_FRAMES = 16;

    /** An end is not stationary if any band has this many times the power that is expected there. */
    private static final double TRANSIENT_RATIO = 8;

    /** Nor if the differences from the expected powers add up to this share of the whole, as in a sweep or a decay. */
    private static final double MAX_DIFFERENCE = 0.3;

    /** Those bands are a third of an octave wide, and no narrower than this, so that noise never reaches the ratio. */
    private static final int MIN_BAND_BINS = 48;

    /** The test is repeated with the end faded over this share of a frame, since the cut can hide a weak transient. */
    private static final double FADE_SHARE = 1.0 / 64;

    /** A convolution by FFT is exact to this share of its largest value. */
    private static final double ROUNDING = 1e-14;

    private final Periodogram periodogram;
    private final double[] samples;
    private final boolean head;
    private final int hop;
    private final int step;

    /** Takes the samples of the nearest whole frame, and at the tail those after it. All are finite. */
    OverhangingFrames(Periodogram periodogram, double[] samples, boolean head, int hop) {
        this.periodogram = periodogram;
        this.samples = samples;
        this.head = head;
        this.hop = hop;
        this.step = Math.max(hop, periodogram.taper().length / MAX_FRAMES);
    }

    /** Adds the frames' densities to a sum by bin, and returns how many whole frames they amount to. */
    double addTo(double[] sums) {
        double[] steady = periodogram.of(samples, 0, 0).values();
        int length = periodogram.taper().length;
        double[] uncut = Windows.rectangular(samples.length);
        Overhang cut = new Overhang(uncut, steady);
        boolean stationary = cut.isStationary()
                && new Overhang(Windows.flattened(uncut, head, !head, (int) (FADE_SHARE * length)), steady)
                        .isStationary();
        double[] densities = stationary ? cut.deconvolved() : cut.observed;
        Arrays.setAll(sums, k -> sums[k] + densities[k]);
        return cut.weight;
    }

    /** Returns the summed densities of the overhanging frames of a signal, which is the sound or just an envelope. */
    private double[] densities(double[] sound) {
        int length = periodogram.taper().length;
        double[] sums = new double[periodogram.fft().length() / 2 + 1];
        double[] frame = new double[length];
        for (int shift = (hop + step) / 2; shift < (head ? length : sound.length); shift += step) {
            Arrays.fill(frame, 0);
            if (head) {
                System.arraycopy(sound, 0, frame, shift, length - shift);
            } else {
                System.arraycopy(sound, shift, frame, 0, Math.min(length, sound.length - shift));
            }
            PowerSpectralDensity density = periodogram.of(frame, 0, 0);
            Arrays.setAll(sums, k -> sums[k] + density.at(k) * step / hop);
        }
        return sums;
    }

    /** Returns the inverse transform of a power spectrum. */
    private double[] autocorrelation(double[] spectrum) {
        double[] buffer = periodogram.fft().newBuffer();
        for (int k = 0; k < spectrum.length; k++) {
            buffer[2 * k] = spectrum[k];
        }
        periodogram.fft().inverse(buffer);
        return buffer;
    }

    /** Adds up a one-sided spectrum, in which DC and Nyquist count half. */
    private double total(IntToDoubleFunction spectrum) {
        int length = periodogram.fft().length();
        return IntStream.rangeClosed(0, length / 2)
                .mapToDouble(k -> spectrum.applyAsDouble(k) * (k == 0 || 2 * k == length ? 0.5 : 1))
                .sum();
    }

    /**
     * The overhanging frames' spectrum for the sound times an envelope, and the spectrum that a stationary sound would
     * give.
     */
    private final class Overhang {
        final double[] observed;
        final double weight;
        private final double[] steady;
        private final double[] lagWindow;
        private final double[] expected;

        Overhang(double[] envelope, double[] steady) {
            double[] shaped = new double[samples.length];
            Arrays.setAll(shaped, n -> envelope[n] * samples[n]);
            double wholeFrame = autocorrelation(
                    periodogram.of(Windows.rectangular(samples.length), 0, 0).values())[0];
            this.observed = densities(shaped);
            this.steady = steady;
            this.lagWindow = Arrays.stream(autocorrelation(densities(envelope)))
                    .map(lag -> lag / wholeFrame)
                    .toArray();
            this.weight = lagWindow[0];
            double[] spread = spread(steady);
            double least = Math.max(
                    Double.MIN_NORMAL, ROUNDING * Arrays.stream(spread).max().orElse(0));
            this.expected = Arrays.stream(spread)
                    .map(density -> Math.max(least, density))
                    .toArray();
        }

        /** Convolves a spectrum with that of the truncated windows. */
        private double[] spread(double[] spectrum) {
            double[] buffer = autocorrelation(spectrum);
            Arrays.setAll(buffer, lag -> buffer[lag] * lagWindow[lag]);
            periodogram.fft().forward(buffer);
            return IntStream.range(0, spectrum.length)
                    .mapToDouble(k -> Math.max(0, buffer[2 * k]))
                    .toArray();
        }

        boolean isStationary() {
            int least = (int) ((long) MIN_BAND_BINS * periodogram.fft().length() / periodogram.taper().length);
            double difference = 0;
            for (int from = 0; from < observed.length; ) {
                int width = Math.max(least, from / 4);
                int to = from + width + least > observed.length ? observed.length : from + width;
                double found = Arrays.stream(observed, from, to).sum();
                double due = Arrays.stream(expected, from, to).sum();
                if (found > TRANSIENT_RATIO * due) {
                    return false;
                }
                difference += Math.abs(found - due);
                from = to;
            }
            return difference < MAX_DIFFERENCE * Arrays.stream(expected).sum();
        }

        /**
         * Returns the spectrum with the truncation's leakage removed. A bin that is buried under that leakage cannot be
         * recovered, so it keeps the whole frame's level.
         */
        double[] deconvolved() {
            double[] gains = spread(IntStream.range(0, observed.length)
                    .mapToDouble(k -> observed[k] / expected[k])
                    .toArray());
            IntToDoubleFunction buried = k -> Math.max(0, 1 - 2 * weight * steady[k] / expected[k]);
            IntToDoubleFunction assumed = k -> buried.applyAsDouble(k) * weight * steady[k];
            IntToDoubleFunction restored = k -> (1 - buried.applyAsDouble(k)) * gains[k] * steady[k];
            double scale = Math.max(0, total(k -> observed[k]) - total(assumed))
                    / Math.max(Double.MIN_NORMAL, total(restored));
            return IntStream.range(0, observed.length)
                    .mapToDouble(k -> assumed.applyAsDouble(k) + scale * restored.applyAsDouble(k))
                    .toArray();
        }
    }
}
