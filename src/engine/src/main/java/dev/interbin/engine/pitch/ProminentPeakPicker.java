package dev.interbin.engine.pitch;

import dev.interbin.engine.transform.Fft;
import dev.interbin.engine.transform.Ffts;
import java.util.Arrays;

/** Finds the tones under a Hann window of one length. A peak is judged by its own surroundings, so no colour of noise has a pitch. */
final class ProminentPeakPicker {
    /** The unit of {@link #roughLog}. */
    private static final double DB_PER_STEP = 10 * Math.log10(2) / (1 << 20);

    /** One bin of noise in 270 stands this far above the mean level around it. */
    private static final double MIN_PROMINENCE_DB = 10;

    private static final long DOUBTFUL_STEPS = (long) (MIN_PROMINENCE_DB / DB_PER_STEP);

    /** None stands this far, even where that mean is ill known. */
    private static final double RELIABLE_PROMINENCE_DB = 22;

    /** How far the surroundings reach to each side, in unpadded bins. */
    private static final double FLOOR_HALF_SPAN_BINS = 20;

    /** Keeps the logarithm of digital silence finite, and its rounding errors from being tones. */
    private static final double MIN_POWER = 1e-18;

    private final DecimatorCascade.Stage stage;
    private final double bandHz;
    private final double[] samples;
    private final double[] window;
    private final Fft fft;
    private final double[] bins;
    private final double[] power;
    /** Running sums of the powers' logarithms. */
    private final long[] summedLogs;

    private final double binHz;
    private final int lobe;
    private final int side;
    private final SpectralPeaks peaks;
    private double localPower;
    private double windowPower;

    ProminentPeakPicker(DecimatorCascade cascade, double seconds, double bandHz) {
        this.stage = cascade.stageFor(bandHz);
        this.bandHz = Math.min(bandHz, stage.topHz);
        int length = Math.max(8, (int) Math.round(seconds * stage.rateHz));
        int size = 2 * Integer.highestOneBit((int) (1.3 * length));
        samples = new double[length];
        window = new double[length];
        Arrays.setAll(window, n -> 2 * (1 - Math.cos(2 * Math.PI * (n + 0.5) / length)) / length);
        fft = Ffts.of(size);
        bins = fft.newBuffer();
        binHz = stage.rateHz / size;
        lobe = (int) Math.ceil(2.0 * size / length);
        side = (int) Math.ceil(FLOOR_HALF_SPAN_BINS * size / length);
        power = new double[Math.min(size / 2 + 1, (int) (this.bandHz / binHz) + side)];
        summedLogs = new long[power.length + 1];
        peaks = new SpectralPeaks(power.length);
    }

    /** Returns the tones around a time. They are valid until the next call. */
    SpectralPeaks peaksAt(double seconds) {
        peaks.count = 0;
        localPower = 0;
        windowPower = MIN_POWER;
        double centre = stage.read(seconds, samples);
        if (!Double.isNaN(centre)) {
            transform(centre);
            pickPeaks();
        }
        return peaks;
    }

    /** Returns the power in the third of the window that lies around the last call's time. */
    double localPower() {
        return localPower;
    }

    /** Returns the power in all of it. Just before a sound and just after it, that is the greater by far. */
    double windowPower() {
        return windowPower;
    }

    private void transform(double centre) {
        double mean = Vectors.unrolledDot(samples, window) / 2;
        for (int n = 0; n < samples.length; n++) {
            samples[n] -= mean;
            bins[n] = samples[n] * window[n];
        }
        windowPower += Vectors.unrolledDot(samples, bins) / 2;
        int third = samples.length / 3;
        // Where the window has slid, the time may lie at its very end. The short one then overhangs, but keeps a period
        // or so.
        double margin = Math.min(third / 2.0, Math.max(third / 4.0, 4));
        int from = (int) Math.max(margin, Math.min(samples.length - 1 - margin, centre)) - third / 2;
        double close = 0;
        double covered = 0;
        for (int n = Math.max(0, -from); n < Math.min(third, samples.length - from); n++) {
            close += window[3 * n + 1] * samples[from + n] * samples[from + n];
            covered += window[3 * n + 1];
        }
        localPower = close / covered;
        Arrays.fill(bins, samples.length, bins.length, 0);
        fft.forward(bins);
        long logs = 0;
        for (int k = 0; k < power.length; k++) {
            power[k] = bins[2 * k] * bins[2 * k] + bins[2 * k + 1] * bins[2 * k + 1] + MIN_POWER;
            logs += roughLog(power[k]);
            summedLogs[k + 1] = logs;
        }
    }

    private void pickPeaks() {
        // Tones that belong to the window's ends more than to its time count less.
        double presence = Math.min(1, localPower / windowPower);
        int end = (int) Math.min(power.length - 1, bandHz / binHz);
        for (int k = lobe; k < end; k++) {
            if (mayStandOut(k) && power[k] > power[k - 1] && power[k] >= power[k + 1]) {
                double db = DB_PER_STEP * (meanLog(k, k + 1) - floorLog(k));
                if (db > MIN_PROMINENCE_DB) {
                    double left = Math.log(power[k - 1] / power[k]);
                    double right = Math.log(power[k + 1] / power[k]);
                    double offset = 0.5 * (left - right) / (left + right);
                    peaks.add(
                            (k + offset) * binHz,
                            presence * presence * power[k] * Math.exp(0.25 * (right - left) * offset),
                            Math.min(1, (db - MIN_PROMINENCE_DB) / (RELIABLE_PROMINENCE_DB - MIN_PROMINENCE_DB)));
                }
            }
        }
    }

    /** A quick test that few bins pass. The floor is never below the plain mean of both sides. */
    private boolean mayStandOut(int k) {
        if (k <= side || k + side + 1 >= power.length) {
            return true;
        }
        long around = summedLogs[k + side + 1] - summedLogs[k + lobe] + summedLogs[k - lobe + 1] - summedLogs[k - side];
        return 2L * (side - lobe + 1) * (summedLogs[k + 1] - summedLogs[k] - DOUBTFUL_STEPS) > around;
    }

    /** The mean level on both sides, leaning to the higher, so that the edge of a band of noise is no peak. */
    private double floorLog(int k) {
        int reach = Math.max(lobe + 2, Math.min(side, k));
        int from = Math.max(1, k - reach);
        int to = Math.min(power.length, k + reach + 1);
        boolean hasLeft = k - lobe > from;
        boolean hasRight = k + lobe + 1 < to;
        if (!hasLeft && !hasRight) {
            return meanLog(0, power.length);
        }
        double left = hasLeft ? meanLog(from, k - lobe + 1) : meanLog(k + lobe, to);
        double right = hasRight ? meanLog(k + lobe, to) : left;
        return 0.75 * Math.max(left, right) + 0.25 * Math.min(left, right);
    }

    private double meanLog(int from, int to) {
        return (double) (summedLogs[to] - summedLogs[from]) / (to - from);
    }

    /** A double's upper bits are its logarithm, within 0.3 dB and up to a constant. */
    private static long roughLog(double value) {
        return Double.doubleToRawLongBits(value) >>> 32;
    }
}
