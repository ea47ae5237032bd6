package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Schroeder's backward integral of an impulse response's energy. The noise is subtracted, the integral is cut where the
 * decay meets the noise, and the rest of the decay is extrapolated (Lundeby, Vigran, Bietz and Vorländer 1995). Immutable.
 */
public final class DecayCurve {
    /** The levels for finding the noise are smoothed over the time in which the decay falls by this much. */
    private static final double SMOOTHING_DB = 2;

    /** The decay is followed down to this far above the noise. */
    private static final double NOISE_MARGIN_DB = 7;

    /** The late decay's slope is fitted over this range. */
    private static final double LATE_RANGE_DB = 20;

    private static final int ITERATIONS = 4;

    private final double stepSeconds;
    private final double[] remaining;
    private final double rangeDb;

    /** Takes the energies of consecutive short steps from the direct sound on. {@code smoothing} is a first number of steps to average. */
    DecayCurve(double[] energies, double stepSeconds, int smoothing) {
        this.stepSeconds = stepSeconds;
        int length = energies.length;
        double noise = mean(energies, length - Math.max(1, length / 10), length);
        double slopeDb = Double.NaN;
        double crossing = length;
        double topDb = Double.NaN;
        for (int iteration = 0, width = Math.min(smoothing, Math.max(1, length / 8));
                iteration < ITERATIONS;
                iteration++) {
            int steps = width;
            double[] levels = IntStream.range(0, length / steps)
                    .mapToDouble(i -> Units.powerToDecibels(mean(energies, i * steps, (i + 1) * steps)))
                    .toArray();
            double noiseDb = Units.powerToDecibels(noise);
            topDb = Arrays.stream(levels).max().orElse(noiseDb);
            SimpleRegression late = lateDecay(
                    levels,
                    topDb,
                    noiseDb + NOISE_MARGIN_DB,
                    iteration == 0 ? Double.POSITIVE_INFINITY : LATE_RANGE_DB);
            if (!(late.getSlope() < 0)) {
                if (iteration == 0 && steps > 1) {
                    // The whole decay may lie within the first average.
                    width = steps / 2;
                    iteration--;
                    continue;
                }
                break;
            }
            slopeDb = late.getSlope() / steps;
            // An average lies half its own fall below the level at its start.
            topDb -= late.getSlope() / 2;
            crossing = Math.max(1, Math.min(length, steps * (0.5 + (noiseDb - late.getIntercept()) / late.getSlope())));
            noise = mean(
                    energies,
                    (int) Math.min(length - Math.max(1, length / 10), crossing - NOISE_MARGIN_DB / slopeDb),
                    length);
            width = (int) Math.max(1, Math.min(length / 8.0, -SMOOTHING_DB / slopeDb));
        }
        rangeDb = Double.isNaN(slopeDb) ? 0 : topDb - Units.powerToDecibels(noise);
        // A response that ends before it meets any noise has only its own tail there, which is not subtracted.
        double background = crossing < 0.9 * length ? noise : 0;
        remaining = new double[(int) crossing + 1];
        remaining[remaining.length - 1] = Double.isNaN(slopeDb) ? 0 : noise / (-slopeDb * Math.log(10) / 10);
        for (int step = remaining.length - 2; step >= 0; step--) {
            remaining[step] = remaining[step + 1] + energies[step] - background;
        }
    }

    /** Fits the levels after the highest one that lie within a range above a floor, up to where they first reach the floor. */
    private static SimpleRegression lateDecay(double[] levels, double topDb, double floorDb, double rangeDb) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, levels.length)
                .dropWhile(i -> levels[i] < topDb)
                .dropWhile(i -> levels[i] > floorDb + rangeDb)
                .takeWhile(i -> levels[i] > floorDb)
                .forEach(i -> line.addData(i, levels[i]));
        return line.getN() < 3 ? new SimpleRegression() : line;
    }

    private static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, Math.max(0, from), to).average().orElse(0);
    }

    /** Returns the time from one level to the next. */
    public double stepSeconds() {
        return stepSeconds;
    }

    /** Returns the curve from the direct sound down to the noise, in dB relative to its start. */
    public double[] levelsDb() {
        return Arrays.stream(remaining)
                .map(energy -> Units.powerToDecibels(Math.max(0, energy / remaining[0])))
                .toArray();
    }

    /** Returns how far the start of the decay lies above the noise, or 0 if the sound does not decay. */
    public double rangeDb() {
        return rangeDb;
    }

    /** Returns the time for 60 dB at the slope of the least-squares line between two levels of the curve. */
    OptionalDouble decaySeconds(double fromDb, double toDb) {
        double[] levels = levelsDb();
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, levels.length)
                .dropWhile(i -> levels[i] > fromDb)
                .takeWhile(i -> levels[i] >= toDb)
                .forEach(i -> line.addData(i * stepSeconds, levels[i]));
        return line.getN() >= 3 && line.getSlope() < 0 && levels[levels.length - 1] < toDb
                ? OptionalDouble.of(-60 / line.getSlope())
                : OptionalDouble.empty();
    }

    /** Returns the energy before a time over that after it, if the curve lasts so long. */
    OptionalDouble clarityDb(double seconds) {
        int step = (int) Math.rint(seconds / stepSeconds);
        return step < remaining.length && remaining[step] > 0 && remaining[0] > remaining[step]
                ? OptionalDouble.of(Units.powerToDecibels(remaining[0] / remaining[step] - 1))
                : OptionalDouble.empty();
    }
}
