package dev.interbin.engine.pitch;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Fits a stiff string's partials, fₕ = h·F·√(1 + B·h²), by weighted linear regression of (fₕ/h)² on h². An exactly
 * harmonic sound has B = 0, and B is kept only if an F test finds it significant. An instance is reused for each frame.
 */
public final class StiffStringFit {
    /** The critical values of the F test by degrees of freedom, for a false-alarm rate of 1 in 250; but at least 30. */
    private static final double[] CRITICAL_F = {Double.POSITIVE_INFINITY, 25_330, 248, 66, 35, 30};

    /** A smaller B is rounding error: it moves the tenth partial by a tenth of a cent. */
    private static final double MIN_STIFFNESS = 1e-6;

    /** A real partial deviates by more than the noise explains, so weights are capped at this share of the largest. */
    private static final double WEIGHT_CAP = 0.1;

    /** A string's partials follow the formula to within this share of their frequency, five cents. */
    private static final double MAX_RELATIVE_ERROR = 0.003;

    private static final int REWEIGHTINGS = 3;

    /** No partial that is looked for lies higher than this factor above its harmonic. */
    private static final double MAX_STRETCH = 1.3;

    private final double[] x;
    private final double[] y;
    private final double[] precision;
    private final double[] weight;
    private int count;
    private double intercept;
    private double slope;

    /** Creates a fit of up to this many partials. */
    public StiffStringFit(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        precision = new double[capacity];
        weight = new double[capacity];
    }

    public void clear() {
        count = 0;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void add(int number, double frequencyHz, double power) {
        x[count] = number * number;
        y[count] = frequencyHz * frequencyHz / x[count];
        precision[count++] = power * number * number;
    }

    /**
     * Returns the predicted fₕ/h of the next partial. With few partials the candidate's frequency counts too, so that
     * one faint spurious peak cannot mislead the search.
     */
    public double expectedSpacingHz(int number, double candidateHz) {
        for (int i = 0; i < count; i++) {
            weight[i] = Math.sqrt(precision[i]);
        }
        if (count < 3) {
            return count == 0 ? candidateHz : (candidateHz + Math.sqrt(y[count - 1])) / 2;
        }
        fitLine(true);
        if (slope < 0) {
            fitLine(false);
        }
        return Math.min(MAX_STRETCH * candidateHz, Math.sqrt(intercept + slope * number * number));
    }

    /**
     * Fits the partials by iteratively reweighted least squares, so that outliers such as another note's partials lose
     * their weight.
     */
    public void fit() {
        double cap = 0;
        for (int i = 0; i < count; i++) {
            cap = Math.max(cap, WEIGHT_CAP * precision[i]);
        }
        for (int i = 0; i < count; i++) {
            weight[i] = Math.min(cap, precision[i]);
        }
        for (int round = 0; round < REWEIGHTINGS && count > 2; round++) {
            fitLine(count > 3);
            double absoluteError = Double.MIN_NORMAL;
            double total = 0;
            for (int i = 0; i < count; i++) {
                absoluteError += weight[i] * Math.abs(residual(i));
                total += weight[i];
            }
            for (int i = 0; i < count; i++) {
                double off = residual(i) * total / (3 * absoluteError);
                weight[i] = Math.min(cap, precision[i]) / (1 + off * off);
            }
        }
        double flat = fitLine(false);
        double sloped = count > 2 ? fitLine(true) : flat;
        if (!((flat - sloped) * (count - 2)
                        > CRITICAL_F[Math.max(0, Math.min(CRITICAL_F.length - 1, count - 2))] * sloped
                && sloped
                        < MAX_RELATIVE_ERROR
                                * MAX_RELATIVE_ERROR
                                * 4
                                * intercept
                                * intercept
                                * Arrays.stream(weight, 0, count).sum()
                && intercept > 0
                && slope > MIN_STIFFNESS * intercept)) {
            // With B = 0, the strong low partials get more weight, since stiffness moves them least.
            for (int i = 0; i < count; i++) {
                weight[i] *= Math.max(1, precision[i] / cap) / x[i];
            }
            fitLine(false);
        }
    }

    /** Returns the weighted sum of the squared residuals. */
    private double fitLine(boolean sloping) {
        double total = 0;
        double meanX = 0;
        double meanY = 0;
        for (int i = 0; i < count; i++) {
            total += weight[i];
            meanX += weight[i] * x[i];
            meanY += weight[i] * y[i];
        }
        meanX /= total;
        meanY /= total;
        double sumXx = Double.MIN_NORMAL;
        double sumXy = 0;
        for (int i = 0; i < count; i++) {
            sumXx += weight[i] * (x[i] - meanX) * (x[i] - meanX);
            sumXy += weight[i] * (x[i] - meanX) * (y[i] - meanY);
        }
        slope = sloping ? sumXy / sumXx : 0;
        intercept = meanY - slope * meanX;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += weight[i] * residual(i) * residual(i);
        }
        return squares;
    }

    private double residual(int i) {
        return y[i] - intercept - slope * x[i];
    }

    /** Returns the first partial's frequency, whether or not it sounds. */
    public double fundamentalHz() {
        return Math.sqrt(intercept + slope);
    }

    /** Returns the standard error of the fundamental that the partials' scatter about the fit implies; 0 for one partial. */
    double standardErrorHz() {
        double squares = 0;
        double total = 0;
        double squaredWeights = 0;
        for (int i = 0; i < count; i++) {
            squares += weight[i] * residual(i) * residual(i);
            total += weight[i];
            squaredWeights += weight[i] * weight[i];
        }
        return Math.sqrt(squares / total * squaredWeights / (total * total)) / (2 * fundamentalHz());
    }

    /** Returns B. */
    public OptionalDouble inharmonicity() {
        return slope > 0 ? OptionalDouble.of(slope / intercept) : OptionalDouble.empty();
    }
}
