package dev.interbin.engine.pitch;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Fits a stiff string's partials, fₕ = h·F·√(1 + B·h²), which is a straight line of (fₕ/h)² against h². An exactly
 * harmonic sound has B = 0, and B is kept only where the partials clearly ask for it. Filled again for each frame.
 */
final class StiffStringFit {
    /** The F ratio that a slope must reach, by the degrees of freedom: one that chance gives once in 250, and 30 at least. */
    private static final double[] CRITICAL_F = {Double.POSITIVE_INFINITY, 25_330, 248, 66, 35, 30};

    /** Less than this is rounding: it moves the tenth partial by a tenth of a cent. */
    private static final double MIN_STIFFNESS = 1e-6;

    /** A real partial strays by more than the noise explains, so none weighs over this share of the best. */
    private static final double WEIGHT_CAP = 0.1;

    /** A string's partials keep to its line within this share, five cents. */
    private static final double MAX_RELATIVE_ERROR = 0.003;

    private static final int REWEIGHTINGS = 3;

    /** No partial that is looked for lies higher than this factor above its harmonic. */
    private static final double MAX_STRETCH = 1.3;

    private final double[] x = new double[HarmonicComb.HARMONICS];
    private final double[] y = new double[HarmonicComb.HARMONICS];
    private final double[] precision = new double[HarmonicComb.HARMONICS];
    private final double[] weight = new double[HarmonicComb.HARMONICS];
    private int count;
    private double intercept;
    private double slope;

    void clear() {
        count = 0;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int number, double frequencyHz, double power) {
        x[count] = number * number;
        y[count] = frequencyHz * frequencyHz / x[count];
        precision[count++] = power * number * number;
    }

    /** Returns where a further partial should lie, over its number. The guess counts too, lest a faint stray lead off. */
    double expectedSpacingHz(int number, double candidateHz) {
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

    /** Fits what was added. Partials that lie off the line, such as another note's, lose their weight. */
    void fit() {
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
            // Without a slope, the strong low partials are the ones that stiffness moves least.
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
    double fundamentalHz() {
        return Math.sqrt(intercept + slope);
    }

    /** Returns B. */
    OptionalDouble inharmonicity() {
        return slope > 0 ? OptionalDouble.of(slope / intercept) : OptionalDouble.empty();
    }
}
