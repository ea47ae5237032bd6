package dev.interbin.engine.modes;

import dev.interbin.engine.dsp.Demodulator;
import dev.interbin.engine.dsp.MedianNoiseFloor;
import dev.interbin.engine.dsp.NormalMatrix;
import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least-squares fit of a few modes to a band of an unwindowed DFT. Noise is independent from bin to bin, so this is the
 * maximum-likelihood fit at a small part of the cost of one in time. A complex straight line takes up what is smooth
 * across the band, such as the click of the strike.
 */
final class BandFit {
    private static final int MAX_STEPS = 40;

    /** The fit has converged when a step gains less than this share of the noise power in one bin. */
    private static final double CONVERGED = 0.01;

    /** A mode may grow, as one does behind a compressor, by up to this many nepers. */
    private static final double MAX_GROWTH = 6;

    /** Residual energy counts as misfit beyond twice the noise's, and beyond what chance adds to a few bins. */
    private static final double CHANCE_EXCESS_BINS = 12;

    /** A residual 140 dB down is rounding. */
    private static final double MIN_MISFIT = 1e-14;

    /** The estimates of the noise and of its floor can differ by this factor by chance. */
    private static final double FLOOR_TOLERANCE = 4;

    final List<Mode> modes;
    final double[] residual;
    final double cost;
    private final int length;
    private final int firstBin;
    private final double[] data;

    /** Solves for the amplitudes of modes whose σ and ω are given. */
    private BandFit(int length, int firstBin, double[] data, List<Mode> poles) {
        this.length = length;
        this.firstBin = firstBin;
        this.data = data;
        List<double[]> columns = new ArrayList<>();
        poles.forEach(pole -> columns.addAll(Arrays.asList(pole.dftDerivatives(length, firstBin, data.length / 2))
                .subList(2, 4)));
        columns.addAll(background(data.length));
        double[] weights = new NormalMatrix(columns).solve(data, 0);
        this.modes = IntStream.range(0, poles.size())
                .mapToObj(i -> new Mode(poles.get(i).sigma(), poles.get(i).omega(), weights[2 * i], weights[2 * i + 1]))
                .toList();
        this.residual = data.clone();
        for (int j = 0; j < weights.length; j++) {
            double[] column = columns.get(j);
            for (int i = 0; i < residual.length; i++) {
                residual[i] -= weights[j] * column[i];
            }
        }
        this.cost = Vectors.unrolledDot(residual, residual);
    }

    private static List<double[]> background(int size) {
        double[][] columns = new double[4][size];
        for (int i = 0; i < size; i++) {
            columns[i % 2][i] = 1;
            columns[2 + i % 2][i] = 2.0 * (i - i % 2) / size - 1;
        }
        return List.of(columns);
    }

    /** Fits (real, imaginary) pairs from a DFT of this length, by Levenberg-Marquardt steps in σ and ω from a first guess. */
    static BandFit of(int length, int firstBin, double[] data, List<Mode> guess) {
        BandFit fit = new BandFit(length, firstBin, data, guess);
        NormalMatrix normal = fit.normalMatrix();
        double lambda = 1e-5;
        for (int step = 0; step < MAX_STEPS && lambda < 1e3; step++) {
            BandFit next = fit.stepped(normal.solve(fit.residual, lambda));
            double gain = fit.cost - next.cost;
            fit = gain > 0 ? next : fit;
            if (Math.abs(gain) <= CONVERGED * fit.cost / fit.bins() && lambda < 0.1) {
                break;
            }
            normal = gain > 0 ? fit.normalMatrix() : normal;
            lambda *= gain > 0 ? 0.1 : 30;
        }
        return fit;
    }

    private int bins() {
        return data.length / 2;
    }

    private NormalMatrix normalMatrix() {
        List<double[]> columns = new ArrayList<>();
        modes.forEach(mode -> columns.addAll(Arrays.asList(mode.dftDerivatives(length, firstBin, bins()))));
        columns.addAll(background(data.length));
        return new NormalMatrix(columns);
    }

    /** Each mode stays within the band, and no wider than it. */
    private BandFit stepped(double[] step) {
        double binRad = 2 * Math.PI / length;
        return new BandFit(
                length,
                firstBin,
                data,
                IntStream.range(0, modes.size())
                        .mapToObj(i -> new Mode(
                                Math.max(
                                        -bins() * binRad / 4,
                                        Math.min(
                                                MAX_GROWTH / length,
                                                modes.get(i).sigma() + step[Mode.PARAMETERS * i])),
                                Math.max(
                                        firstBin * binRad,
                                        Math.min(
                                                (firstBin + bins() - 1) * binRad,
                                                modes.get(i).omega() + step[Mode.PARAMETERS * i + 1])),
                                0,
                                0))
                        .toList());
    }

    /** Returns the bin at which most is left unexplained. */
    int worstBin() {
        double[] powers = Demodulator.powers(residual);
        return firstBin
                + IntStream.range(0, bins())
                        .boxed()
                        .max(Comparator.comparingDouble(k -> powers[k]))
                        .orElseThrow();
    }

    /** Tells whether a bin lies in the main part of a mode's peak. */
    private boolean isNear(Mode mode, int k) {
        return Math.abs(firstBin + k - mode.bin(length)) <= 3 + 2 * mode.halfWidthBins(length);
    }

    /**
     * Returns the modes with their standard deviations, from the Fisher information. Where there is misfit, each deviation
     * is widened until moving the parameter by it would change the model by the misfit's energy.
     *
     * @param floor the power of the steady noise in a bin
     */
    List<FittedMode> withUncertainty(double floor) {
        double[] powers = Demodulator.powers(residual);
        double degreesOfFreedomCorrection = bins() / Math.max(1, bins() - 2.0 * modes.size() - 2);
        double[] outer = IntStream.range(0, bins())
                .filter(k -> modes.stream().noneMatch(mode -> isNear(mode, k)))
                .mapToDouble(k -> powers[k])
                .toArray();
        double noise =
                degreesOfFreedomCorrection * MedianNoiseFloor.censoredMean(outer.length < 8 ? powers.clone() : outer);
        double[] variances = normalMatrix().variances();
        return IntStream.range(0, modes.size())
                .mapToObj(i -> {
                    Mode mode = modes.get(i);
                    DoubleSummaryStatistics near = IntStream.range(0, bins())
                            .filter(k -> isNear(mode, k))
                            .mapToDouble(k -> powers[k])
                            .summaryStatistics();
                    double energy = mode.energy(length) * length / 2;
                    double excess = near.getSum() - noise * near.getCount();
                    double misfit =
                            excess > noise * (near.getCount() + CHANCE_EXCESS_BINS) && excess > MIN_MISFIT * energy
                                    ? excess
                                    : 0;
                    boolean isAtFloor = noise < FLOOR_TOLERANCE * floor + MIN_MISFIT * energy;
                    // Noise above the floor comes with the attack, so a short mode meets more than its share of it.
                    double effectiveNoise = isAtFloor ? noise : noise * (1 + Math.PI * mode.halfWidthBins(length));
                    double variance = effectiveNoise / 2 + misfit;
                    return new FittedMode(
                            mode,
                            Math.sqrt(variance * variances[Mode.PARAMETERS * i]),
                            Math.sqrt(variance * variances[Mode.PARAMETERS * i + 1]),
                            2 * energy / effectiveNoise,
                            misfit / energy,
                            isAtFloor);
                })
                .toList();
    }
}
