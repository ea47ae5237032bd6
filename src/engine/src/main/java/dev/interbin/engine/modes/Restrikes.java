package dev.interbin.engine.modes;

import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds further strikes within a ringing sound, however soon they follow. Free decay is linearly predictable, so a strike is an
 * isolated spike in the error of a linear predictor. Nothing here is measured in seconds: the search is repeated at 1/2, 1/4,
 * … of the sample rate, because slow modes are predicted best at a low rate.
 */
public final class Restrikes {
    private static final int ORDER = 24;

    /** A strike disturbs the prediction for about this many samples. */
    private static final int SETTLING = 2 * ORDER;

    private static final int MIN_LENGTH = 8 * SETTLING;

    /** More spikes than this are the pulses of a periodic sound. */
    private static final int MAX_STRIKES = 8;

    /** The strikes' squared errors must all be this many times any other. */
    private static final double MIN_CONTRAST = 10;

    /** A strike adds at least this share of the power of the sound's loudest part. */
    private static final double MIN_POWER_SHARE = 0.003;

    /** If less than this share of the power remains, the sound was stopped and not struck. */
    private static final double MIN_REMAINING_POWER = 0.1;

    /** The forecast's squared error after a strike is this many times that before it. */
    private static final double MIN_FORECAST_CONTRAST = 5;

    /** This share is added to the diagonal of the normal equations, which are singular for a few modes without noise. */
    private static final double RIDGE = 1e-11;

    private final double[] samples;

    /** Element i weights the sample that lies i + 1 before the predicted one. */
    private final double[] weights;

    /** The squared error of predicting each sample. */
    private final double[] squaredErrors;

    private Restrikes(double[] samples) {
        this.samples = samples;
        this.weights = fitPredictor(samples);
        this.squaredErrors = new double[samples.length];
        for (int n = ORDER; n < samples.length - SETTLING; n++) {
            double error = samples[n] - predict(samples, n);
            squaredErrors[n] = error * error;
        }
    }

    /** Returns the last sample before each further strike, in a sound that begins with its first. */
    public static List<Integer> find(double[] sound) {
        List<Integer> found = new ArrayList<>();
        double minPower = MIN_POWER_SHARE
                * IntStream.range(0, sound.length / MIN_LENGTH)
                        .mapToDouble(block -> meanSquare(sound, block * MIN_LENGTH, MIN_LENGTH))
                        .max()
                        .orElse(0);
        double[] samples = sound;
        Restrikes finer = null;
        for (int step = 1; samples.length >= MIN_LENGTH && meanSquare(samples, 0, samples.length) > 0; step *= 2) {
            Restrikes scale = new Restrikes(samples);
            // A known strike's tail can make a spike of its own just after the settling time.
            int reach = 2 * SETTLING * step;
            for (int spike : scale.isolatedSpikes()) {
                int before = (spike - 1) * step;
                if (scale.startsRinging(spike, minPower, finer)
                        && found.stream().noneMatch(known -> Math.abs(known - before) < reach)) {
                    found.add(before);
                }
            }
            finer = scale;
            samples = halved(samples);
        }
        found.sort(null);
        // Spikes in the attack of a held note are no strikes.
        return !found.isEmpty()
                        && Onsets.endsQuieter(Arrays.copyOfRange(sound, found.get(found.size() - 1), sound.length))
                ? found
                : List.of();
    }

    /** Averages pairs. A sharper filter would smear a strike, and aliased modes are as predictable as any. */
    private static double[] halved(double[] samples) {
        double[] half = new double[samples.length / 2];
        Arrays.setAll(half, n -> (samples[2 * n] + samples[2 * n + 1]) / 2);
        return half;
    }

    /** Fits by the covariance method, which is exact for damped sinusoids. */
    private static double[] fitPredictor(double[] samples) {
        int end = samples.length;
        double[][] covariance = new double[ORDER + 1][ORDER + 1];
        double[] predicted = Arrays.copyOfRange(samples, ORDER, end);
        double[] lagged = new double[predicted.length];
        for (int lag = 0; lag <= ORDER; lag++) {
            System.arraycopy(samples, ORDER - lag, lagged, 0, lagged.length);
            double sum = Vectors.unrolledDot(predicted, lagged);
            for (int i = 0, j = lag; j <= ORDER; i++, j++) {
                if (i > 0) {
                    sum += samples[ORDER - i] * samples[ORDER - j] - samples[end - i] * samples[end - j];
                }
                covariance[i][j] = sum;
                covariance[j][i] = sum;
            }
        }
        double ridge = RIDGE * Vectors.unrolledDot(samples, samples);
        double[][] normal = new double[ORDER][];
        for (int i = 0; i < ORDER; i++) {
            normal[i] = Arrays.copyOfRange(covariance[i + 1], 1, ORDER + 1);
            normal[i][i] += ridge;
        }
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(covariance[0], 1, ORDER))
                .toArray();
    }

    private double predict(double[] values, int n) {
        double sum = 0;
        for (int i = 0; i < ORDER; i++) {
            sum += weights[i] * values[n - 1 - i];
        }
        return sum;
    }

    /** Returns where the largest prediction errors begin, if a few of them stand clear of all the rest. */
    private List<Integer> isolatedSpikes() {
        double[] errors = squaredErrors.clone();
        List<Integer> spikes = new ArrayList<>();
        int isolated = 0;
        double previous = 0;
        while (spikes.size() <= MAX_STRIKES) {
            int peak = SETTLING;
            for (int n = SETTLING; n < errors.length; n++) {
                peak = errors[n] > errors[peak] ? n : peak;
            }
            double height = errors[peak];
            if (height == 0) {
                break;
            }
            isolated = previous > MIN_CONTRAST * height ? spikes.size() : isolated;
            previous = height;
            int start = peak - ORDER;
            while (errors[start] * MIN_CONTRAST < height) {
                start++;
            }
            spikes.add(start);
            Arrays.fill(errors, peak - ORDER, peak + SETTLING, 0);
        }
        // One that begins earlier is the tail of the first strike.
        return spikes.subList(0, isolated).stream()
                .filter(start -> start >= SETTLING)
                .toList();
    }

    private double heightNear(int n) {
        return Arrays.stream(squaredErrors, n - ORDER / 2, n + ORDER).max().orElseThrow();
    }

    /**
     * Tells a strike from a click, after which the sound goes on as forecast. Too many modes cannot be forecast; but a click
     * also loses three quarters of its power at each halving of the rate, and a strike's spike does not.
     */
    private boolean startsRinging(int spike, double minPower, @Nullable Restrikes finer) {
        // The strike may have begun within the sample before its spike.
        int from = spike - 1;
        double error = forecastError(from);
        return error > minPower
                && (error > MIN_FORECAST_CONTRAST * forecastError(Math.max(ORDER, from - ORDER))
                        || (finer != null && heightNear(spike) > finer.heightNear(2 * spike)))
                && meanSquare(samples, spike + ORDER / 2, ORDER)
                        > MIN_REMAINING_POWER * meanSquare(samples, from - ORDER, ORDER);
    }

    /** Lets the predictor run freely from a sample, and returns its mean squared error in the second half of the run. */
    private double forecastError(int from) {
        double[] forecast = Arrays.copyOfRange(samples, from - ORDER, from + ORDER);
        double sum = 0;
        for (int i = 0; i < ORDER; i++) {
            forecast[ORDER + i] = predict(forecast, ORDER + i);
            sum += 2 * i >= ORDER ? Math.pow(samples[from + i] - forecast[ORDER + i], 2) : 0;
        }
        return 2 * sum / ORDER;
    }

    private static double meanSquare(double[] values, int from, int count) {
        return StatUtils.sumSq(values, from, count) / count;
    }
}
