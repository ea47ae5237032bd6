package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.ParabolicInterpolation;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.Vibrato;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Estimates a note's vibrato by fitting a sinusoid to its pitch curve. It fits overlapping segments and takes the
 * medians, since a player's rate varies.
 */
final class VibratoEstimator {
    private static final double SLOWEST_HZ = 3;
    private static final double FASTEST_HZ = 12;
    private static final double STEP_HZ = 0.25;
    private static final int SEGMENT_POINTS = 70;
    private static final double MIN_CYCLES = 2;

    /** The share of a segment's variance that the sinusoid must explain. */
    private static final double MIN_EXPLAINED = 0.7;

    /** A smaller depth is not heard as vibrato. */
    private static final double MIN_CENTS = 4;

    /** A fitted sinusoid, with the weighted variance that it explains. */
    private record Sinusoid(double rateHz, double cents, double explained) {}

    private VibratoEstimator() {}

    /** Returns the vibrato if at least a third of the segments show one; a vibrato often sets in late. The depth is corrected for a Gaussian window whose standard deviation is {@code smoothingSeconds}. */
    static Optional<Vibrato> estimate(double[] cents, double smoothingSeconds) {
        int length = Math.min(SEGMENT_POINTS, cents.length);
        int segments = 1 + (int) Math.ceil(2.0 * (cents.length - length) / length);
        List<Sinusoid> sinusoids = new ArrayList<>();
        for (int segment = 0; segment < segments; segment++) {
            int from = segment * (cents.length - length) / Math.max(1, segments - 1);
            fitSegment(Arrays.copyOfRange(cents, from, from + length)).ifPresent(sinusoids::add);
        }
        if (3 * sinusoids.size() < segments) {
            return Optional.empty();
        }
        double rateHz = new Median()
                .evaluate(sinusoids.stream().mapToDouble(Sinusoid::rateHz).toArray());
        double depth = new Median()
                .evaluate(sinusoids.stream().mapToDouble(Sinusoid::cents).toArray());
        double radians = 2 * Math.PI * rateHz * smoothingSeconds;
        return Optional.of(new Vibrato(rateHz, depth * Math.exp(radians * radians / 2)));
    }

    private static Optional<Sinusoid> fitSegment(double[] cents) {
        double slowestHz = Math.max(SLOWEST_HZ, MIN_CYCLES * Pitch.PER_SECOND / cents.length);
        double[] taper = Windows.unitSumHann(cents.length);
        detrend(cents, taper);
        double variance = Vectors.weightedDot(cents, cents, taper);
        if (slowestHz > FASTEST_HZ / 1.5 || variance < MIN_CENTS * MIN_CENTS / 2) {
            return Optional.empty();
        }
        List<Sinusoid> tried = new ArrayList<>();
        int best = 0;
        for (int i = 0; slowestHz + (i - 1) * STEP_HZ <= FASTEST_HZ; i++) {
            tried.add(fit(cents, taper, slowestHz + (i - 1) * STEP_HZ));
            best = tried.get(i).explained() > tried.get(best).explained() ? i : best;
        }
        if (best == 0 || best == tried.size() - 1) {
            return Optional.empty();
        }
        double left = tried.get(best - 1).explained() - tried.get(best).explained();
        double right = tried.get(best + 1).explained() - tried.get(best).explained();
        Sinusoid sinusoid = fit(
                cents, taper, tried.get(best).rateHz() + STEP_HZ * ParabolicInterpolation.vertexOffset(left, right));
        return Optional.of(sinusoid)
                .filter(found -> found.explained() > MIN_EXPLAINED * variance && found.cents() >= MIN_CENTS);
    }

    /**
     * Fits a sinusoid plus a straight line by weighted least squares. With the time origin in the middle, the cosine
     * and the sine are orthogonal.
     */
    private static Sinusoid fit(double[] cents, double[] taper, double rateHz) {
        double[] cosine = new double[cents.length];
        double[] sine = new double[cents.length];
        double step = 2 * Math.PI * rateHz / Pitch.PER_SECOND;
        double twice = 2 * Math.cos(step);
        for (int i = 0; i < cents.length; i++) {
            double angle = step * (i - (cents.length - 1) / 2.0);
            cosine[i] = i < 2 ? Math.cos(angle) : twice * cosine[i - 1] - cosine[i - 2];
            sine[i] = i < 2 ? Math.sin(angle) : twice * sine[i - 1] - sine[i - 2];
        }
        detrend(cosine, taper);
        detrend(sine, taper);
        double even = Vectors.weightedDot(cents, cosine, taper);
        double odd = Vectors.weightedDot(cents, sine, taper);
        double a = even / Vectors.weightedDot(cosine, cosine, taper);
        double b = odd / Vectors.weightedDot(sine, sine, taper);
        return new Sinusoid(rateHz, Math.sqrt(a * a + b * b), a * even + b * odd);
    }

    private static void detrend(double[] values, double[] taper) {
        double middle = (values.length - 1) / 2.0;
        double mean = 0;
        double sumXy = 0;
        double sumXx = Double.MIN_NORMAL;
        for (int i = 0; i < values.length; i++) {
            mean += taper[i] * values[i];
            sumXy += taper[i] * (i - middle) * values[i];
            sumXx += taper[i] * (i - middle) * (i - middle);
        }
        double slope = sumXy / sumXx;
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean + slope * (i - middle);
        }
    }
}
