package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;

/**
 * The least-squares fit of the speed when each frequency has a gain and a phase of its own. A filter delays some notes more
 * than others, which {@link WaveformFit} takes for a change of speed.
 *
 * @param map the fitted map
 * @param speedSd the speed's standard deviation, as a share; NaN if too few frequencies come twice, as in a sweep
 * @param residualShare the share of the sound's energy that the best filter leaves
 * @param plainResidualShare the share that the best single gain leaves at the starting speed
 */
record FilteredFit(TimeMap map, double speedSd, double residualShare, double plainResidualShare) {
    private static final int BLOCKS = 48;
    private static final int BLOCK_SAMPLES = 4096;
    private static final int MIN_BLOCK_SAMPLES = 64;
    private static final int ITERATIONS = 5;

    /** A speed needs each frequency at several times. On average their variance must be this, with time scaled to run from −1 to 1. */
    private static final double MIN_TIME_VARIANCE = 0.01;

    /** Fits over all that the sounds share.  */
    static FilteredFit from(SoundPair pair, TimeMap start) {
        long from = start.overlapStart();
        long to = start.overlapEnd(pair);
        int length = (int) Math.min(BLOCK_SAMPLES, Long.highestOneBit(2 * (to - from) / (BLOCKS + 1)));
        if (length < MIN_BLOCK_SAMPLES) {
            return new FilteredFit(start, Double.NaN, 1, 1);
        }
        FilteredFit first = step(pair, start, from, to, length);
        FilteredFit fit = first;
        for (int iteration = 1; iteration < ITERATIONS && !Double.isNaN(fit.speedSd); iteration++) {
            fit = step(pair, fit.map, from, to, length);
        }
        return new FilteredFit(fit.map, fit.speedSd, fit.residualShare, first.plainResidualShare);
    }

    /** Takes one Gauss-Newton step. */
    private static FilteredFit step(SoundPair pair, TimeMap map, long from, long to, int length) {
        Fft fft = Ffts.of(length);
        double[] window = Windows.hann(length);
        double middle = (from + to) / 2.0;
        double half = (to - from) / 2.0;
        double[][] cross = new double[BLOCKS][];
        double[][] input = new double[BLOCKS][];
        double[] times = new double[BLOCKS];
        double energy = Double.MIN_NORMAL;
        for (int block = 0; block < BLOCKS; block++) {
            long first = from + (to - from - length) * block / (BLOCKS - 1);
            double[] output = fft.spectrumOf(Vectors.times(window, pair.sound().readPadded(first, length)));
            input[block] = fft.spectrumOf(Vectors.times(window, map.read(pair.reference(), first, length)));
            cross[block] = Vectors.timesConjugate(output, input[block]);
            times[block] = (first + length / 2.0 - middle) / half;
            energy += Vectors.unrolledDot(output, output);
        }
        double[] scores = new double[BLOCKS];
        double[] weights = new double[BLOCKS];
        double strength = Double.MIN_NORMAL;
        double explained = 0;
        double totalReal = 0;
        double totalPower = Double.MIN_NORMAL;
        for (int bin = 0; bin <= length / 2; bin++) {
            double real = 0;
            double imaginary = 0;
            double power = Double.MIN_NORMAL;
            double moment = 0;
            for (int block = 0; block < BLOCKS; block++) {
                real += cross[block][2 * bin];
                imaginary += cross[block][2 * bin + 1];
                power += Vectors.squaredMagnitude(input[block], bin);
                moment += times[block] * Vectors.squaredMagnitude(input[block], bin);
            }
            totalReal += real;
            totalPower += power;
            real /= power;
            imaginary /= power;
            double omega = 2 * Math.PI * bin / length;
            double squaredGain = real * real + imaginary * imaginary;
            explained += squaredGain * power;
            strength += omega * omega * squaredGain * power;
            for (int block = 0; block < BLOCKS; block++) {
                double lever = omega * (times[block] - moment / power);
                scores[block] += lever * (cross[block][2 * bin + 1] * real - cross[block][2 * bin] * imaginary);
                weights[block] += lever * lever * squaredGain * Vectors.squaredMagnitude(input[block], bin);
            }
        }
        // The filter also fits one block's worth of the noise.
        double residualShare = Math.max(0, 1 - explained / energy) * BLOCKS / (BLOCKS - 1);
        double plainShare = 1 - totalReal * totalReal / totalPower / energy;
        double information = Arrays.stream(weights).sum();
        if (!(information > MIN_TIME_VARIANCE * strength)) {
            return new FilteredFit(map, Double.NaN, residualShare, plainShare);
        }
        double stretch = Arrays.stream(scores).sum() / information;
        Arrays.setAll(scores, block -> scores[block] - stretch * weights[block]);
        return new FilteredFit(
                TimeMap.through(middle, map.position(middle), map.step() * (1 + stretch / half)),
                Math.sqrt(Vectors.unrolledDot(scores, scores)) / information / half,
                residualShare,
                plainShare);
    }

    /** Tells whether a filter explains a good part of what a single gain leaves. */
    boolean findsFilter() {
        return residualShare < 0.7 * plainResidualShare;
    }
}
