package dev.interbin.engine.partials;

import dev.interbin.engine.dsp.Demodulator;
import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Measures each harmonic of a held note by demodulating it along the pitch curve, so that a vibrato makes no side bands. */
final class HeldNote {
    /** The window spans this many periods, which puts its nulls on the other harmonics and halfway between them. */
    private static final int PERIODS = 8;

    /** A harmonic must have this many times the power that lies halfway to its neighbours. */
    private static final double MIN_PROMINENCE = 6;

    private static final int MAX_MISSING_HARMONICS = 8;
    private static final double MIN_POWER_SHARE = 1e-7;

    /** The note is cut into this many parts, whose scatter gives the standard deviation. */
    private static final int PARTS = 6;

    /** A small relative change x of a frequency is x·1200/ln 2 cents. */
    private static final double CENTS_PER_UNIT_CHANGE = 1200 / Math.log(2);

    private static final double UNSTEADY_CENTS = 3;
    private static final double UNSTEADY_POWER = 0.3;

    private final double[] samples;
    private final double rateHz;
    private final double[] phase;
    private final int windowLength;
    private final int hop;

    /** The RMS of each hop. */
    private final double[] envelope;

    /** {@code pitchHz} gives the fundamental at a sample. */
    HeldNote(double[] samples, double rateHz, IntToDoubleFunction pitchHz) {
        this.samples = samples;
        this.rateHz = rateHz;
        this.phase = new double[samples.length + 1];
        for (int n = 0; n < samples.length; n++) {
            phase[n + 1] = phase[n] + 2 * Math.PI * pitchHz.applyAsDouble(n) / rateHz;
        }
        this.windowLength = (int) Math.round(PERIODS * 2 * Math.PI * samples.length / phase[samples.length]);
        this.hop = Demodulator.hop(samples.length, windowLength);
        this.envelope = IntStream.range(0, samples.length / hop)
                .mapToDouble(i -> Math.sqrt(StatUtils.sumSq(samples, i * hop, hop) / hop))
                .toArray();
    }

    /** Returns the harmonics that stand out, up to a number. */
    List<NotePartial> harmonics(int count, Runnable checkpoint) {
        List<NotePartial> found = new ArrayList<>();
        double minPower = MIN_POWER_SHARE * 2 * Vectors.unrolledDot(samples, samples) / samples.length;
        double below = meanPower(demodulate(0.5));
        for (int number = 1, last = 0;
                number - last <= MAX_MISSING_HARMONICS
                        && found.size() < count
                        && (number + 0.5) * phase[samples.length] < Math.PI * samples.length
                        && samples.length >= 3 * hop;
                number++) {
            checkpoint.run();
            double[] pairs = demodulate(number);
            double above = meanPower(demodulate(number + 0.5));
            double gaps = Math.sqrt(below * above);
            if (meanPower(pairs) > Math.max(minPower, MIN_PROMINENCE * gaps)) {
                found.add(describe(number, pairs, gaps));
                last = number;
            }
            below = above;
        }
        return found;
    }

    private double[] demodulate(double number) {
        return Demodulator.of(samples, n -> number * phase[n], windowLength);
    }

    private static double meanPower(double[] pairs) {
        return Vectors.unrolledDot(pairs, pairs) * 2 / pairs.length;
    }

    /**
     * The frequency is the mean of the carrier's, weighted by the note's envelope, plus the mean rate of change of the phase relative to the
     * carrier. The harmonic's own envelope would bias the first, because under a vibrato it rises and falls with the pitch.
     */
    private NotePartial describe(int number, double[] pairs, double noise) {
        int steps = pairs.length / 2 - 1;
        int parts = Math.min(PARTS, steps);
        double hzPerRad = rateHz / (2 * Math.PI * hop);
        SummaryStatistics all = new SummaryStatistics();
        double[] carrier = new double[parts];
        double[] weights = new double[parts];
        double[] turnRe = new double[parts];
        double[] turnIm = new double[parts];
        for (int i = 0; i < steps; i++) {
            double re = pairs[2 * i + 2] * pairs[2 * i] + pairs[2 * i + 3] * pairs[2 * i + 1];
            double im = pairs[2 * i + 3] * pairs[2 * i] - pairs[2 * i + 2] * pairs[2 * i + 1];
            double advance = number * (phase[(i + 2) * hop] - phase[(i + 1) * hop]);
            int part = i * parts / steps;
            all.addValue(hzPerRad * (advance + Math.atan2(im, re)));
            carrier[part] += envelope[i + 1] * advance;
            weights[part] += envelope[i + 1];
            turnRe[part] += re;
            turnIm[part] += im;
        }
        double total = StatUtils.sum(weights);
        double meanHz =
                hzPerRad * (StatUtils.sum(carrier) / total + Math.atan2(StatUtils.sum(turnIm), StatUtils.sum(turnRe)));
        double variance = IntStream.range(0, parts)
                        .mapToDouble(i -> Math.pow(
                                (hzPerRad * (carrier[i] + weights[i] * Math.atan2(turnIm[i], turnRe[i]))
                                                - meanHz * weights[i])
                                        / total,
                                2))
                        .sum()
                * parts
                / Math.max(1, parts - 1);
        double power = meanPower(pairs);
        // Noise alone scatters the phase by √(noise / 2·power) in each window, and the power by √(2·noise / power).
        double scatter = Math.sqrt(noise / power);
        boolean wavers = all.getStandardDeviation()
                        > meanHz * UNSTEADY_CENTS / CENTS_PER_UNIT_CHANGE + 2 * scatter * hzPerRad
                || Math.sqrt(StatUtils.variance(Demodulator.powers(pairs))) > (UNSTEADY_POWER + 2 * scatter) * power;
        return new NotePartial(
                meanHz,
                Math.sqrt(variance),
                Math.sqrt(power - noise),
                OptionalDouble.of(Math.atan2(pairs[1], pairs[0])),
                Optional.empty(),
                OptionalInt.of(number),
                wavers ? Set.of(PartialFlag.UNSTEADY) : Set.of());
    }
}
