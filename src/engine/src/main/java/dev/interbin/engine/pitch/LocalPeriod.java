package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.dsp.ParabolicInterpolation;
import java.util.Optional;

/**
 * Measures a period in 25 ms by normalised cross-correlation (Talkin 1995). Where a voice begins, ends or slides fast,
 * its harmonics are smeared, but one cycle still resembles the next. For one thread.
 */
final class LocalPeriod {
    /** A pitch, and the correlation of the sound with itself one period later. */
    record Estimate(double frequencyHz, double correlation) {}

    /** With a lower correlation the period is not to be trusted. */
    static final double MIN_CORRELATION = 0.6;

    private static final double SECONDS = 0.025;

    /** The range of voices. Lower pitches have too few cycles in the window, and higher ones enough for the spectrum. */
    private static final double MIN_HZ = 60;

    private static final double MAX_HZ = 700;
    private static final double BAND_HZ = 2000;

    /** The period is looked for within this factor of the expected one. */
    private static final double REACH = 1.15;

    private final DecimatorCascade.Stage stage;
    private final int window;
    private final double[] samples;

    LocalPeriod(DecimatorCascade cascade) {
        stage = cascade.stageFor(BAND_HZ);
        window = (int) (SECONDS * stage.rateHz);
        samples = new double[window + (int) (REACH * stage.rateHz / MIN_HZ) + 4];
    }

    /** Returns the estimate near an expected pitch, if that is a voice's. The correlation is 0 if it has no peak there. */
    Optional<Estimate> near(double seconds, double expectedHz) {
        if (!(expectedHz > MIN_HZ && expectedHz < MAX_HZ && 6 * expectedHz < stage.rateHz)) {
            return Optional.empty();
        }
        double centre = stage.read(seconds, samples);
        if (Double.isNaN(centre)) {
            return Optional.empty();
        }
        int first = (int) (stage.rateHz / expectedHz / REACH) - 1;
        double[] correlations = new double[(int) (REACH * stage.rateHz / expectedHz) + 3 - first];
        int best = 0;
        for (int i = 0; i < correlations.length; i++) {
            correlations[i] = correlation(centre, first + i);
            best = correlations[i] > correlations[best] ? i : best;
        }
        if (best == 0 || best == correlations.length - 1) {
            return Optional.of(new Estimate(expectedHz, 0));
        }
        double offset = ParabolicInterpolation.vertexOffset(
                correlations[best - 1] - correlations[best], correlations[best + 1] - correlations[best]);
        return Optional.of(new Estimate(stage.rateHz / (first + best + offset), correlations[best]));
    }

    private double correlation(double centre, int lag) {
        int from = (int) Math.max(0, Math.min(samples.length - window - lag, centre - (window + lag) / 2.0 + 1));
        double sumA = 0;
        double sumB = 0;
        double squaresA = 0;
        double squaresB = 0;
        double products = 0;
        for (int n = from; n < from + window; n++) {
            double a = samples[n];
            double b = samples[n + lag];
            sumA += a;
            sumB += b;
            squaresA += a * a;
            squaresB += b * b;
            products += a * b;
        }
        double variances = (squaresA - sumA * sumA / window) * (squaresB - sumB * sumB / window);
        return variances > 0 ? (products - sumA * sumB / window) / Math.sqrt(variances) : 0;
    }
}
