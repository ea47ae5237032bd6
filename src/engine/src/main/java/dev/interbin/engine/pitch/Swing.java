package dev.interbin.engine.pitch;

import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.Vibrato;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Finds a vibrato: the sinusoid that best fits a note's pitch, piece by piece, since a player's rate wanders. */
final class Swing {
    private static final double SLOWEST_HZ = 3;
    private static final double FASTEST_HZ = 12;
    private static final double STEP_HZ = 0.25;
    private static final int PIECE_POINTS = 70;
    private static final double LEAST_CYCLES = 2;

    /** The share of a piece's variance that the sinusoid must explain. */
    private static final double LEAST_EXPLAINED = 0.7;

    /** A smaller swing is not heard as one. */
    private static final double LEAST_CENTS = 4;

    /** A fitted sinusoid, with the weighted variance that it explains. */
    private record Wave(double rateHz, double cents, double explained) {}

    private Swing() {}

    /** A third of the note is enough, since a vibrato often sets in late. */
    static Optional<Vibrato> find(double[] cents, double pitchHz) {
        int length = Math.min(PIECE_POINTS, cents.length);
        int pieces = 1 + (int) Math.ceil(2.0 * (cents.length - length) / length);
        List<Wave> waves = new ArrayList<>();
        for (int piece = 0; piece < pieces; piece++) {
            int from = piece * (cents.length - length) / Math.max(1, pieces - 1);
            inPiece(Arrays.copyOfRange(cents, from, from + length)).ifPresent(waves::add);
        }
        if (3 * waves.size() < pieces) {
            return Optional.empty();
        }
        double rateHz =
                new Median().evaluate(waves.stream().mapToDouble(Wave::rateHz).toArray());
        double depth =
                new Median().evaluate(waves.stream().mapToDouble(Wave::cents).toArray());
        return Optional.of(new Vibrato(rateHz, depth / Refiner.responseTo(rateHz, pitchHz)));
    }

    /** Returns a Hann window whose sum is 1. */
    static double[] taper(int length) {
        double[] taper = new double[length];
        Arrays.setAll(taper, i -> (1 - Math.cos(2 * Math.PI * (i + 1) / (length + 1))) / (length + 1));
        return taper;
    }

    private static Optional<Wave> inPiece(double[] cents) {
        double slowestHz = Math.max(SLOWEST_HZ, LEAST_CYCLES * Pitch.PER_SECOND / cents.length);
        double[] taper = taper(cents.length);
        detrend(cents, taper);
        double variance = dot(cents, cents, taper);
        if (slowestHz > FASTEST_HZ / 1.5 || variance < LEAST_CENTS * LEAST_CENTS / 2) {
            return Optional.empty();
        }
        List<Wave> tried = new ArrayList<>();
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
        Wave wave = fit(cents, taper, tried.get(best).rateHz() + STEP_HZ * 0.5 * (left - right) / (left + right));
        return Optional.of(wave)
                .filter(found -> found.explained() > LEAST_EXPLAINED * variance && found.cents() >= LEAST_CENTS);
    }

    /** Least squares, beside a straight line. About the middle, cosine and sine are orthogonal. */
    private static Wave fit(double[] cents, double[] taper, double rateHz) {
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
        double even = dot(cents, cosine, taper);
        double odd = dot(cents, sine, taper);
        double a = even / dot(cosine, cosine, taper);
        double b = odd / dot(sine, sine, taper);
        return new Wave(rateHz, Math.sqrt(a * a + b * b), a * even + b * odd);
    }

    private static void detrend(double[] values, double[] taper) {
        double middle = (values.length - 1) / 2.0;
        double mean = 0;
        double along = 0;
        double across = Double.MIN_NORMAL;
        for (int i = 0; i < values.length; i++) {
            mean += taper[i] * values[i];
            along += taper[i] * (i - middle) * values[i];
            across += taper[i] * (i - middle) * (i - middle);
        }
        double slope = along / across;
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean + slope * (i - middle);
        }
    }

    private static double dot(double[] first, double[] second, double[] taper) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += taper[i] * first[i] * second[i];
        }
        return sum;
    }
}
