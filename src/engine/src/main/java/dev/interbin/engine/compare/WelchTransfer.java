package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.util.Arrays;

/** Estimates a transfer function as H1 = Sxy / Sxx from Welch averages, for noise or music (Bendat and Piersol, Random Data). */
final class WelchTransfer {
    private static final double FRAME_SECONDS = 0.6;
    private static final int MAX_FRAME_LENGTH = 1 << 18;
    private static final int MIN_FRAME_LENGTH = 32;

    /** A short sound gets shorter frames, so that it holds this many. */
    private static final int MIN_WHOLE_FRAMES = 8;

    private static final int HOPS_PER_FRAME = 4;

    /** So many Hann frames that overlap by three quarters count as one independent average (Welch 1967). */
    private static final double FRAMES_PER_AVERAGE = 1.92;

    /** The reference has no energy 100 dB under its strongest bin, or within 15 dB of what a peak leaks. */
    private static final double MIN_POWER_SHARE = 1e-10;

    private static final double LEAKAGE_MARGIN = 30;

    private WelchTransfer() {}

    /** Averages the frames that both sounds have, except those with a missing sample. Frequencies above {@code topHz} are left out. */
    static TransferFunction of(SoundPair pair, TimeMap map, double topHz) {
        long from = map.overlapStart();
        long to = map.overlapEnd(pair);
        int length = (int) Math.min(
                Math.min(MAX_FRAME_LENGTH, 2 * Long.highestOneBit((long) (FRAME_SECONDS * pair.rateHz()))),
                Long.highestOneBit(Math.max(0, to - from) / MIN_WHOLE_FRAMES));
        if (length < MIN_FRAME_LENGTH) {
            throw new UnmeasurableSignalException("the two sounds have too few samples in common");
        }
        Fft fft = Ffts.of(length);
        double[] window = Windows.hann(length);
        double[] cross = fft.newBuffer();
        double[] inputPower = new double[length / 2 + 1];
        double[] outputPower = new double[length / 2 + 1];
        int hop = length / HOPS_PER_FRAME;
        int frames = 0;
        double[] reference = map.read(pair.reference(), from - hop, length);
        for (long first = from; first + length <= to; first += hop) {
            System.arraycopy(reference, hop, reference, 0, length - hop);
            System.arraycopy(map.read(pair.reference(), first + length - hop, hop), 0, reference, length - hop, hop);
            double[] output = fft.spectrumOf(Vectors.times(window, pair.sound().read(first, length)));
            if (Double.isFinite(output[0])) {
                double[] input = fft.spectrumOf(Vectors.times(window, reference));
                double[] product = Vectors.timesConjugate(output, input);
                for (int bin = 0; bin < inputPower.length; bin++) {
                    cross[2 * bin] += product[2 * bin];
                    cross[2 * bin + 1] += product[2 * bin + 1];
                    inputPower[bin] += Vectors.squaredMagnitude(input, bin);
                    outputPower[bin] += Vectors.squaredMagnitude(output, bin);
                }
                frames++;
            }
        }
        if (frames < 2 * MIN_WHOLE_FRAMES) {
            throw new UnmeasurableSignalException("too many samples are missing or damaged");
        }
        double binHz = pair.rateHz() / length;
        double[] needed = leakageFloor(inputPower);
        double[] coherence = new double[inputPower.length];
        Arrays.setAll(
                coherence,
                bin -> inputPower[bin] > needed[bin] && bin * binHz <= topHz
                        ? Math.min(
                                1,
                                Vectors.squaredMagnitude(cross, bin)
                                        / (inputPower[bin] * outputPower[bin] + Double.MIN_NORMAL))
                        : Double.NaN);
        double averages = frames / FRAMES_PER_AVERAGE;
        double[] variances = new double[inputPower.length];
        Arrays.setAll(variances, bin -> (1 - coherence[bin]) * outputPower[bin] / inputPower[bin] / (averages - 1));
        Arrays.setAll(cross, i -> inputPower[i / 2] > 0 ? cross[i] / inputPower[i / 2] : 0);
        return new TransferFunction(cross, coherence, variances, binHz, 2 * binHz, averages);
    }

    /**
     * Returns the power that each bin needs. What a tone leaks is coherent too, but has that tone's gain. The Hann window's
     * side lobes, d bins away, are at most 1/(π·d·(d² − 1)).
     */
    private static double[] leakageFloor(double[] power) {
        double[] needed = new double[power.length];
        double floor = MIN_POWER_SHARE * Arrays.stream(power).max().orElseThrow();
        Arrays.fill(needed, floor);
        for (int peak = 0; peak < power.length; peak++) {
            boolean isPeak =
                    power[peak] >= Math.max(power[Math.max(0, peak - 1)], power[Math.min(power.length - 1, peak + 1)]);
            if (!isPeak) {
                continue;
            }
            for (int distance = 2; ; distance++) {
                double bins = Math.max(2, distance - 0.5);
                double leaked = LEAKAGE_MARGIN * power[peak] / Math.pow(Math.PI * bins * (bins * bins - 1), 2);
                if (!(leaked > floor)) {
                    break;
                }
                for (int bin : new int[] {peak - distance, peak + distance}) {
                    if (bin >= 0 && bin < needed.length) {
                        needed[bin] = Math.max(needed[bin], leaked);
                    }
                }
            }
        }
        return needed;
    }
}
