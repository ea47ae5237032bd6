package dev.interbin.engine.meter;

import dev.interbin.engine.SampleSink;
import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sample peak, the true peak and the DC offset of a stream of samples. For the true peak the sound is oversampled
 * four times, as in ITU-R BS.1770. Nothing is interpolated within 12 samples of the ends or of a missing sample. For one thread.
 */
public final class PeakMeter implements SampleSink {
    private static final int OVERSAMPLING = 4;
    private static final int TAPS = 24;
    private static final double KAISER_BETA = 6;
    private static final int CHUNK = 1024;

    /** The taps for each position between two samples. */
    private static final double[][] PHASES = IntStream.range(1, OVERSAMPLING)
            .mapToObj(phase -> taps((double) phase / OVERSAMPLING))
            .toArray(double[][]::new);

    /** No interpolated value exceeds the samples under its taps by more than this factor. */
    private static final double MAX_GAIN =
            Arrays.stream(PHASES[1]).map(Math::abs).sum();

    private final double[] recent = new double[TAPS - 1 + CHUNK];
    private final double[] shifted = new double[CHUNK];
    private final double[][] between = new double[PHASES.length][CHUNK];
    private double peak;
    private double truePeak;
    private double sum;
    private long intact;

    /** Creates a meter that has had no samples. */
    public PeakMeter() {
        restart();
    }

    private static double[] taps(double fraction) {
        double[] taps = IntStream.range(0, TAPS)
                .mapToDouble(n -> n - (TAPS / 2.0 - 1) - fraction)
                .map(time ->
                        Math.sin(Math.PI * time) / (Math.PI * time) * Windows.kaiser(KAISER_BETA, 0.5 + time / TAPS))
                .toArray();
        double gain = Arrays.stream(taps).sum();
        return Arrays.stream(taps).map(tap -> tap / gain).toArray();
    }

    /** Takes the next samples. One that is not finite does not count. */
    @Override
    public void write(double[] samples, int offset, int count) {
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            System.arraycopy(samples, offset + done, recent, TAPS - 1, length);
            double highest = 0;
            for (int n = 0; n < TAPS - 1 + length; n++) {
                double size = Math.abs(recent[n]);
                if (size <= Double.MAX_VALUE) {
                    highest = size > highest ? size : highest;
                    if (n >= TAPS - 1) {
                        sum += recent[n];
                        intact++;
                    }
                }
            }
            peak = Math.max(peak, highest);
            truePeak = Math.max(truePeak, highest);
            if (MAX_GAIN * highest > truePeak) {
                interpolate(length);
            }
            System.arraycopy(recent, length, recent, 0, TAPS - 1);
        }
    }

    /** The inner loop uses the same index in every array, because only then does the JIT compiler vectorise it. */
    private void interpolate(int length) {
        for (double[] values : between) {
            Arrays.fill(values, 0, length, 0);
        }
        for (int tap = 0; tap < TAPS; tap++) {
            System.arraycopy(recent, tap, shifted, 0, length);
            for (int phase = 0; phase < PHASES.length; phase++) {
                double weight = PHASES[phase][tap];
                double[] values = between[phase];
                for (int n = 0; n < length; n++) {
                    values[n] += weight * shifted[n];
                }
            }
        }
        for (double[] values : between) {
            for (int n = 0; n < length; n++) {
                if (Math.abs(values[n]) > truePeak && Double.isFinite(values[n])) {
                    truePeak = Math.abs(values[n]);
                }
            }
        }
    }

    /** Returns the level of the largest sample, or NaN if there was none. */
    public double peakDbfs() {
        return intact == 0 ? Double.NaN : Units.toDecibels(peak);
    }

    /** Returns the highest level that the waveform reaches, also between its samples; or NaN if there were none. */
    public double truePeakDbfs() {
        return intact == 0 ? Double.NaN : Units.toDecibels(truePeak);
    }

    /** Returns the mean of the samples, or NaN if there were none. */
    public double dcOffset() {
        return sum / (double) intact;
    }

    /** Forgets the sound so far, to measure another interval. */
    public void restart() {
        Arrays.fill(recent, Double.NaN);
        peak = 0;
        truePeak = 0;
        sum = 0;
        intact = 0;
    }
}
