package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fits a few steady tones jointly to a stretch of bins: Gauss-Newton on their frequencies, with amplitudes, phases and
 * DC solved linearly at each step.
 */
final class ToneFit {
    private static final int MOST_STEPS = 24;
    private static final double LONGEST_STEP_BINS = 0.5;
    private static final double CONVERGED = 0.01;

    /** Closer to DC or Nyquist than this, a tone cannot be told from its image. */
    static final double EDGE_BINS = 0.15;

    private final Residual residual;
    private final int from;
    private final int width;
    private final int count;
    private final int linear;
    private final double[][] rows;
    private final double[][] columns;
    private final double[] target;
    private double[] bins;
    private double[] weights = {};
    private double misfit = Double.POSITIVE_INFINITY;

    /** Prepares to fit tones, from these frequencies on, to {@code target}: bins {@code from} on, as {@link Residual#excerpt} gives them. */
    ToneFit(Residual residual, int from, double[] target, double[] startBins) {
        this.residual = residual;
        this.from = from;
        this.target = target;
        this.width = target.length / 2;
        this.count = startBins.length;
        this.bins = startBins.clone();
        this.rows = new double[4][width + 2];
        List<double[]> nuisances = nuisances();
        this.linear = 2 * count + nuisances.size();
        this.columns = new double[linear + count][];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = i >= 2 * count && i < linear ? nuisances.get(i - 2 * count) : new double[2 * width];
        }
    }

    /** DC, and in plain bins the leakage of whatever is far away, which is a constant of alternating sign. */
    private List<double[]> nuisances() {
        List<double[]> found = new ArrayList<>();
        if (from <= 1) {
            double[] offset = new double[2 * width];
            for (int k = from; k <= 1 && k - from < width; k++) {
                offset[k - from] = k == 0 ? 1 : residual.tapered ? 0.5 : 0;
            }
            found.add(offset);
        }
        for (int part = 0; part < 2 && !residual.tapered; part++) {
            double[] leakage = new double[2 * width];
            for (int i = 0; i < width; i++) {
                leakage[part * width + i] = i % 2 == 0 ? 1 : -1;
            }
            found.add(leakage);
        }
        return found;
    }

    ToneFit run() {
        double[] trial = bins.clone();
        double[] step = new double[count];
        for (int i = 0; i < MOST_STEPS; i++) {
            double[][] slopes = fill(trial);
            LeastSquares amplitudes = new LeastSquares(columns, linear);
            double[] solved = amplitudes.solve(target);
            double[] rest = amplitudes.remainder(target, solved);
            double energy = LeastSquares.dot(rest, rest);
            if (energy < misfit) {
                misfit = energy;
                bins = trial.clone();
                weights = solved;
                LeastSquares all = withSlopes(slopes);
                double[] change = all.solve(rest);
                double[] expected = all.remainder(rest, change);
                if (LeastSquares.dot(expected, expected) >= (1 - tolerance()) * misfit) {
                    break;
                }
                step = limited(Arrays.copyOfRange(change, linear, linear + count));
            } else {
                for (int j = 0; j < count; j++) {
                    step[j] /= 3;
                }
            }
            if (LeastSquares.dot(step, step) < 1e-24) {
                break;
            }
            for (int j = 0; j < count; j++) {
                trial[j] = Math.max(EDGE_BINS, Math.min(residual.kernel.length() / 2.0 - EDGE_BINS, bins[j] + step[j]));
            }
        }
        return this;
    }

    /** Plain bins give the final figure, so there the last hundredth of a standard deviation is taken too. */
    private double tolerance() {
        return residual.tapered ? CONVERGED : CONVERGED / (100 * width);
    }

    private static double[] limited(double[] step) {
        double longest = LONGEST_STEP_BINS;
        for (double part : step) {
            longest = Math.max(longest, Math.abs(part));
        }
        for (int j = 0; j < step.length; j++) {
            step[j] *= LONGEST_STEP_BINS / longest;
        }
        return step;
    }

    /** Sets the amplitudes' columns, and returns their derivatives by frequency. */
    private double[][] fill(double[] at) {
        double[][] slopes = new double[count][2 * width];
        for (int j = 0; j < count; j++) {
            residual.kernel.evaluate(at[j], from - 1, width + 2, rows);
            for (int i = 0; i < width; i++) {
                columns[2 * j][i] = residual.seen(rows[0], i);
                columns[2 * j + 1][width + i] = residual.seen(rows[1], i);
                slopes[j][i] = residual.seen(rows[2], i);
                slopes[j][width + i] = residual.seen(rows[3], i);
            }
        }
        return slopes;
    }

    private LeastSquares withSlopes(double[][] slopes) {
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < width; i++) {
                columns[linear + j][i] = weights[2 * j] * slopes[j][i];
                columns[linear + j][width + i] = weights[2 * j + 1] * slopes[j][width + i];
            }
        }
        return new LeastSquares(columns, columns.length);
    }

    List<Tone> tones() {
        List<Tone> tones = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            tones.add(new Tone(bins[j], weights[2 * j], weights[2 * j + 1]));
        }
        return tones;
    }

    /** Returns the energy that the tones leave unexplained. */
    double misfit() {
        return misfit;
    }

    /** Returns the noise power per bin that the misfit stands for, if the bins are plain. */
    double noise() {
        return 2 * misfit / Math.max(1, 2 * width - columns.length);
    }

    /** Returns each frequency's standard deviation in bins, given the noise power in one plain bin. */
    double[] deviations(double plainNoise) {
        LeastSquares all = withSlopes(fill(bins));
        double[] deviations = new double[count];
        for (int j = 0; j < count; j++) {
            double[] weight = all.sensitivity(linear + j);
            double gain = 0;
            for (int part = 0; part < 2; part++) {
                double[] padded = new double[width + 4];
                System.arraycopy(weight, part * width, padded, 2, width);
                for (int i = 0; i < width + 2; i++) {
                    gain += residual.seen(padded, i) * residual.seen(padded, i);
                }
            }
            deviations[j] = Math.sqrt(gain * plainNoise / 2);
        }
        return deviations;
    }
}
