package dev.interbin.engine.modes;

import dev.interbin.engine.dsp.Demodulator;
import dev.interbin.engine.dsp.NormalMatrix;
import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds resonances in an averaged periodogram, and fits each with a tilted Lorentzian on a floor by Whittle's likelihood.
 * The periodogram is unwindowed, so that its bins are independent.
 */
public final class ResonanceFit {
    private static final int REACH_CELLS = 12;
    private static final double MIN_PROMINENCE = 3;
    private static final double PROMINENCE_SD = 6;
    private static final double BAND_HALF_WIDTHS = 12;
    private static final int MAX_STEPS = 60;

    /** A narrower peak is not resolved: its width is mostly that of the record's finite length. */
    private static final double MIN_HALF_WIDTH_BINS = 1.5;

    /** Fewer windows than this cannot tell noise from a note that swells. */
    private static final int MIN_WINDOWS = 100;

    private record Guess(double bin, double halfWidth) {}

    private final double[] power;
    private final int averages;

    private ResonanceFit(double[] power, int averages) {
        this.power = power;
        this.averages = averages;
    }

    /** Returns the resonances in order of frequency. The periodogram is the mean of several, scaled so that white noise has its variance in each bin. */
    public static List<Resonance> of(double[] power, int averages, Runnable checkpoint) {
        ResonanceFit fit = new ResonanceFit(power, averages);
        List<Guess> guesses = fit.guesses();
        List<Resonance> found = new ArrayList<>();
        for (int i = 0; i < guesses.size(); i++) {
            checkpoint.run();
            Guess guess = guesses.get(i);
            double low = i == 0 ? guess.bin / 2 : (guess.bin + guesses.get(i - 1).bin) / 2;
            double high = i + 1 == guesses.size() ? 1.5 * guess.bin : (guess.bin + guesses.get(i + 1).bin) / 2;
            fit.fit(guess, low, Math.min(power.length - 1, high))
                    .flatMap(rough -> rough.halfWidth() == 0
                            ? Optional.of(rough)
                            : fit.fit(new Guess(rough.bin(), rough.halfWidth()), low, Math.min(power.length - 1, high)))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Looks for prominent peaks in ever wider cells of bins. Each is taken from the narrowest cells in which it shows. */
    private List<Guess> guesses() {
        List<Guess> guesses = new ArrayList<>();
        for (int width = 8; width * 2 * REACH_CELLS < power.length; width *= 2) {
            int size = width;
            double[] cells = IntStream.range(0, power.length / size)
                    .mapToDouble(cell ->
                            Arrays.stream(power, cell * size, (cell + 1) * size).sum())
                    .toArray();
            double needed = MIN_PROMINENCE * Math.exp(PROMINENCE_SD / Math.sqrt((double) size * averages));
            for (int cell = 2; cell < cells.length - 2; cell++) {
                DoubleSummaryStatistics left = Arrays.stream(cells, Math.max(1, cell - REACH_CELLS), cell)
                        .summaryStatistics();
                DoubleSummaryStatistics right = Arrays.stream(
                                cells, cell + 1, Math.min(cells.length, cell + 1 + REACH_CELLS))
                        .summaryStatistics();
                double bin = (cell + 0.5) * size;
                if (cells[cell] > Math.max(left.getMax(), right.getMax())
                        && cells[cell] > needed * Math.max(left.getMin(), right.getMin())
                        && guesses.stream().noneMatch(known -> Math.abs(known.bin - bin) < REACH_CELLS * size / 2.0)) {
                    guesses.add(new Guess(bin, 2.0 * size));
                }
            }
        }
        guesses.sort(Comparator.comparingDouble(Guess::bin));
        return guesses;
    }

    /** The parameters are the centre, and the logarithms of the half width, the height, the tilt and the floor. */
    private Optional<Resonance> fit(Guess guess, double lowest, double highest) {
        int first = (int) Math.max(lowest, guess.bin - BAND_HALF_WIDTHS * (guess.halfWidth + 2));
        int last = (int) Math.min(highest, guess.bin + BAND_HALF_WIDTHS * (guess.halfWidth + 2));
        double[] band = Arrays.copyOfRange(power, first, last + 1);
        double sum = Arrays.stream(band).sum();
        int top = first
                + IntStream.range(0, band.length)
                        .boxed()
                        .max(Comparator.comparingDouble(k -> band[k]))
                        .orElseThrow();
        if (power[top - 1] + power[top] + power[Math.min(power.length - 1, top + 1)] > 0.75 * sum) {
            return Optional.of(new Resonance(top, 0.3, 0, 0, sum / power.length));
        }
        double height = sum / (Math.PI * guess.halfWidth);
        Whittle fit = new Whittle(band, new double[] {
            guess.bin - first, Math.log(guess.halfWidth), Math.log(height), 0, Math.log(height / 300)
        });
        double damping = 1e-2;
        for (int step = 0; step < MAX_STEPS && damping < 1e6; step++) {
            Whittle next = fit.stepped(damping);
            damping *= next.cost < fit.cost ? 0.3 : 10;
            fit = next.cost < fit.cost ? next : fit;
        }
        // The floor is often too low to be known, and is then left out of the covariance.
        double[] variances = new NormalMatrix(fit.slopes.subList(0, fit.p[4] < fit.p[2] - 12 ? 4 : 5)).variances();
        double scale = Math.max(1, averages * Vectors.unrolledDot(fit.relativeError, fit.relativeError) / band.length)
                / averages;
        double halfWidth = Math.exp(fit.p[1]);
        boolean isResolved = halfWidth >= MIN_HALF_WIDTH_BINS;
        return Optional.of(new Resonance(
                        first + fit.p[0],
                        Math.sqrt(scale * variances[0]),
                        isResolved ? halfWidth : 0,
                        halfWidth * Math.sqrt(scale * variances[1]),
                        Math.PI * halfWidth * Math.exp(fit.p[2]) / power.length))
                .filter(found -> found.bin() > first
                        && found.bin() < last
                        && found.halfWidth() < found.bin() / 4
                        && found.halfWidthSd() < halfWidth);
    }

    /** The model at some parameters, with its negative log-likelihood and what Fisher scoring needs for a step. */
    private static final class Whittle {
        final double[] p;
        final List<double[]> slopes;
        final double[] relativeError;
        final double cost;
        private final double[] band;

        Whittle(double[] band, double[] p) {
            this.band = band;
            this.p = p;
            this.relativeError = new double[band.length];
            double[][] columns = new double[p.length][band.length];
            double halfWidth = Math.exp(p[1]);
            double floor = Math.exp(p[4]);
            double sum = 0;
            for (int k = 0; k < band.length; k++) {
                double x = (k - p[0]) / halfWidth;
                double position = (k - p[0]) / band.length;
                double peak = Math.exp(p[2] + p[3] * position) / (1 + x * x);
                double model = peak + floor;
                columns[0][k] = peak / model * (2 * x / (1 + x * x) / halfWidth - p[3] / band.length);
                columns[1][k] = peak / model * 2 * x * x / (1 + x * x);
                columns[2][k] = peak / model;
                columns[3][k] = peak / model * position;
                columns[4][k] = floor / model;
                relativeError[k] = band[k] / model - 1;
                sum += Math.log(model) + band[k] / model;
            }
            this.slopes = List.of(columns);
            this.cost = sum;
        }

        Whittle stepped(double damping) {
            double[] step = new NormalMatrix(slopes).solve(relativeError, damping);
            return new Whittle(
                    band,
                    IntStream.range(0, p.length)
                            .mapToDouble(i -> p[i] + (i == 0 ? step[i] : Math.max(-1, Math.min(1, step[i]))))
                            .toArray());
        }
    }

    /**
     * Tells whether the sound around a resonance is Gaussian noise. Its power is then exponentially distributed over time,
     * unlike that of a tone or of notes that come and go. The test is the Kolmogorov-Smirnov distance.
     *
     * @param length the length of the transform that the resonance's bins refer to
     */
    public static boolean isNoiseDriven(Resonance resonance, double[] samples, int length) {
        double omega = 2 * Math.PI * resonance.bin() / length;
        // The band is wide enough for the resonance and for a vibrato, but leaves out the next harmonic.
        double windowLength =
                Math.max(4 / resonance.bin(), Math.min(0.2 / resonance.halfWidth(), 12 / resonance.bin())) * length;
        double[] powers = Demodulator.powers(Demodulator.of(samples, n -> omega * n, (int) windowLength));
        Arrays.sort(powers);
        double mean = Arrays.stream(powers).average().orElse(0);
        return resonance.halfWidth() > 2 * MIN_HALF_WIDTH_BINS
                && powers.length >= MIN_WINDOWS
                && IntStream.range(0, powers.length)
                        .allMatch(i -> Math.abs((i + 0.5) / powers.length - 1 + Math.exp(-powers[i] / mean))
                                < 0.04 + 0.22 / Math.sqrt(resonance.halfWidth()));
    }
}
