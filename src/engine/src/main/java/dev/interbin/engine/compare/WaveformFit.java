package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.SincResampler;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.meter.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The least-squares fit of gain, delay and speed, by Gauss-Newton iteration on blocks that are spread over a span. The
 * standard deviations are the larger of the white-noise estimate and the scatter between the blocks (the sandwich
 * estimator), which also holds for a coloured or uneven residual.
 *
 * @param map the fitted map
 * @param gain the fitted gain, with its sign
 * @param gainSd its standard deviation
 * @param delaySd that of the sound's sample at which the reference begins
 * @param speedSd that of the speed, as a share
 * @param soundPower the sound's mean square in the blocks
 * @param residualPower the residual's
 */
record WaveformFit(
        TimeMap map,
        double gain,
        double gainSd,
        double delaySd,
        double speedSd,
        double soundPower,
        double residualPower) {
    private static final int FIRST_REACH = 4096;

    /** The span grows by this factor, over which the last fit still predicts to well within a sample. */
    private static final int GROWTH = 4;

    private static final int BLOCKS = 16;
    private static final int FINAL_BLOCKS = 48;
    private static final int BLOCK_SAMPLES = 4096;
    private static final int MAX_ITERATIONS = 12;

    /** The reference is interpolated this many samples to each side. The mean of the two is its value, and their difference its slope. */
    private static final double HALF_STEP = 1.0 / 1024;

    /** The iteration ends at a step of this many samples, for a rough fit and for a final one. */
    private static final double ROUGH_TOLERANCE = 0.01;

    private static final double FINAL_TOLERANCE = 1e-6;

    /** It also ends at a step of this many standard deviations of the delay. */
    private static final double NEGLIGIBLE_DEVIATIONS = 0.05;

    /** Fits outwards from a place at which the map is right, until the span covers all that the sounds share. */
    static Optional<WaveformFit> outwardsFrom(SoundPair pair, long sample, TimeMap start) {
        TimeMap map = start;
        for (long reach = FIRST_REACH; ; reach *= GROWTH) {
            // The interpolation is not exact at the very ends of the reference.
            long margin = Math.min(128, (map.overlapEnd(pair) - map.overlapStart()) / 8);
            long from = map.overlapStart() + margin;
            long to = map.overlapEnd(pair) - margin;
            if (sample - reach <= from && sample + reach >= to) {
                return over(pair, from, to, map, FINAL_BLOCKS, FINAL_TOLERANCE, false);
            }
            map = over(
                            pair,
                            Math.max(from, sample - reach),
                            Math.min(to, sample + reach),
                            map,
                            BLOCKS,
                            ROUGH_TOLERANCE,
                            false)
                    .map(WaveformFit::map)
                    .orElse(map);
        }
    }

    /** Fits over a span in which the map is nearly right. */
    static Optional<WaveformFit> within(SoundPair pair, long from, long to, TimeMap start) {
        long margin = Math.min(128, (to - from) / 8);
        return over(pair, from + margin, to - margin, start, FINAL_BLOCKS, FINAL_TOLERANCE, false);
    }

    /** Does the same with less work, and well enough to predict the samples beside the span. */
    static Optional<WaveformFit> roughlyWithin(SoundPair pair, long from, long to, TimeMap start) {
        long margin = Math.min(128, (to - from) / 8);
        return over(pair, from + margin, to - margin, start, BLOCKS, ROUGH_TOLERANCE, false);
    }

    /** Fits only the gain and the delay, at a speed that is known with a standard deviation. */
    static Optional<WaveformFit> atSpeed(SoundPair pair, TimeMap start, double speedSd) {
        return over(pair, start.overlapStart(), start.overlapEnd(pair), start, FINAL_BLOCKS, FINAL_TOLERANCE, true)
                .map(fit -> fit.withSpeedError(pair, speedSd));
    }

    /** Returns this fit with a further uncertainty of the speed, which turns the map about the middle of the overlap. */
    WaveformFit withSpeedError(SoundPair pair, double sd) {
        double lever = (map.overlapStart() + map.overlapEnd(pair)) / 2.0 + map.offset() / map.step();
        return new WaveformFit(
                map, gain, gainSd, Math.hypot(delaySd, sd * lever), Math.hypot(speedSd, sd), soundPower, residualPower);
    }

    double residualShare() {
        return residualPower / soundPower;
    }

    /** Iterates until the map moves by less than {@code tolerance} samples. It is empty if nothing in the span can be fitted. */
    private static Optional<WaveformFit> over(
            SoundPair pair, long from, long to, TimeMap start, int blocks, double tolerance, boolean holdsSpeed) {
        int length = (int) Math.min(BLOCK_SAMPLES, (to - from) / blocks);
        double middle = (from + to) / 2.0;
        double half = (to - from) / 2.0;
        if (length <= 0) {
            return Optional.empty();
        }
        TimeMap map = start;
        double relaxation = 1;
        double[] last = {0, 0};
        for (int iteration = 1; ; iteration++) {
            List<Sums> parts = new ArrayList<>();
            for (int block = 0; block < blocks; block++) {
                parts.add(Sums.of(pair, map, from + (to - from - length) * block / (blocks - 1), length, middle, half));
            }
            Sums total = parts.stream().reduce(Sums::plus).orElseThrow();
            RealMatrix normal = total.normal.copy();
            // A heavy penalty on the stretch holds the speed.
            normal.multiplyEntry(2, 2, holdsSpeed ? 1e20 : 1);
            DecompositionSolver solver = new LUDecomposition(normal, 0x1p-900).getSolver();
            if (!solver.isNonSingular()) {
                return Optional.empty();
            }
            RealVector solution = solver.solve(total.right);
            double gain = solution.getEntry(0);
            double shift = solution.getEntry(1) / gain;
            double stretch = solution.getEntry(2) / gain;
            double moved = Math.abs(shift) + Math.abs(stretch);
            if (!(moved < 0.01 * half + 8)) {
                return Optional.empty();
            }
            // For a filtered copy the full steps overshoot and swing. Aitken's relaxation scales each step by the share
            // of
            // the error that the last one removed.
            double lastSquared = last[0] * last[0] + last[1] * last[1];
            double achieved = lastSquared - last[0] * shift - last[1] * stretch;
            relaxation = achieved > 0 ? Math.max(0.05, Math.min(1, relaxation * lastSquared / achieved)) : relaxation;
            last = new double[] {shift, stretch};
            map = TimeMap.through(
                    middle, map.position(middle + relaxation * shift), map.step() * (1 + relaxation * stretch / half));
            double variance = Math.max(0, total.energy - solution.dotProduct(total.right)) / (blocks * length);
            double shiftSd = Math.sqrt(variance / normal.getEntry(1, 1)) / Math.abs(gain);
            if (moved < Math.max(tolerance, NEGLIGIBLE_DEVIATIONS * shiftSd) || iteration == MAX_ITERATIONS) {
                ToDoubleFunction<RealVector> sd = weights -> {
                    RealVector direction = solver.solve(weights);
                    double scatter = parts.stream()
                            .mapToDouble(part -> Math.pow(
                                    direction.dotProduct(part.right.subtract(part.normal.operate(solution))), 2))
                            .sum();
                    return Math.sqrt(Math.max(scatter, variance * direction.dotProduct(weights)));
                };
                double lever = (-map.offset() / map.step() - middle) / half;
                return Optional.of(new WaveformFit(
                        map,
                        gain,
                        sd.applyAsDouble(vector(1, 0, 0)),
                        sd.applyAsDouble(vector(0, 1 / gain, lever / gain)),
                        sd.applyAsDouble(vector(0, 0, 1 / gain / half)),
                        total.energy / (blocks * length),
                        variance));
            }
        }
    }

    private static RealVector vector(double... entries) {
        return new ArrayRealVector(entries);
    }

    /** The normal equations for the columns x, x′ and x′·u, where x is the reference and u runs from −1 to 1 over the span. */
    private record Sums(RealMatrix normal, RealVector right, double energy) {
        static Sums of(SoundPair pair, TimeMap map, long first, int count, double middle, double half) {
            double[] sound = pair.sound().readPadded(first, count);
            // The reference is read once, because a compressed file is slow to read backwards.
            long from = (long) map.position((double) first)
                    - SincResampler.forStep(map.step()).reach()
                    - 4;
            Signal excerpt = Signal.of(pair.reference()
                    .readPadded(from, (int) (2 * (map.position((double) first) - from) + count * map.step()) + 4));
            TimeMap local = new TimeMap(map.position((double) first) - from, map.step());
            double[] early = local.later(HALF_STEP).read(excerpt, 0, count);
            double[] late = local.later(-HALF_STEP).read(excerpt, 0, count);
            double[][] columns = new double[3][count];
            Arrays.setAll(columns[0], n -> (late[n] + early[n]) / 2);
            Arrays.setAll(columns[1], n -> (late[n] - early[n]) / (2 * HALF_STEP));
            Arrays.setAll(columns[2], n -> columns[1][n] * (first + n - middle) / half);
            double[][] normal = new double[3][3];
            IntStream.range(0, 3)
                    .forEach(i -> Arrays.setAll(normal[i], j -> Vectors.unrolledDot(columns[i], columns[j])));
            return new Sums(
                    new Array2DRowRealMatrix(normal),
                    vector(Stream.of(columns)
                            .mapToDouble(column -> Vectors.unrolledDot(column, sound))
                            .toArray()),
                    Vectors.unrolledDot(sound, sound));
        }

        Sums plus(Sums other) {
            return new Sums(normal.add(other.normal), right.add(other.right), energy + other.energy);
        }
    }
}
