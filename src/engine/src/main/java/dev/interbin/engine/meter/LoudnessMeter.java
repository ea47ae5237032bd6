package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Biquad;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Measures the {@link Loudness} of a stream of all channels, in bounded memory. The channels are taken in the order of WAV
 * files: L, R, C, LFE, and then the surrounds. For one thread.
 */
public final class LoudnessMeter {
    /** At a lower sample rate the K weighting cannot be realised, and there is no loudness. */
    public static final double MIN_RATE_HZ = 8000;

    private static final int STEPS_PER_SECOND = 100;
    private static final int MOMENTARY_STEPS = 40;
    private static final int SHORT_TERM_STEPS = 300;

    /** The gating blocks begin every 100 ms. */
    private static final int BLOCK_STEPS = 10;

    private static final double ABSOLUTE_GATE = 1e-7;
    private static final double RELATIVE_GATE = 0.1;
    private static final double RANGE_GATE = 0.01;
    private static final double SURROUND = 1.41;

    /** The analogue filters whose bilinear transforms at 48 kHz have the standard's coefficients (De Man 2018). */
    private static final double SHELF_HZ = 1681.974450955533;

    private static final double SHELF_Q = 0.7071752369554196;
    private static final double SHELF_DB = 3.999843853973347;
    private static final double SHELF_MIDDLE_EXPONENT = 0.4996667741545416;
    private static final double HIGH_PASS_HZ = 38.13547087602444;
    private static final double HIGH_PASS_Q = 0.5003270373238773;

    /** The standard's offset of −0.691 dB cancels the weighting's gain at this frequency. */
    private static final double REFERENCE_HZ = 997;

    private final double rateHz;
    private final double[] weights;
    private final List<Biquad> shelves;
    private final List<Biquad> highPasses;
    private final double scale;
    private final double[] energies = new double[SHORT_TERM_STEPS];
    private LevelHistogram blocks = new LevelHistogram();
    private LevelHistogram shortTerms = new LevelHistogram();
    private long samples;
    private long steps;
    private double energy;
    private double momentaryMax;
    private double shortTermMax;

    /** Creates a meter for a number of channels. */
    public LoudnessMeter(double sampleRateHz, int channels) {
        rateHz = sampleRateHz;
        weights = weightsOf(channels);
        double treble = Units.toAmplitude(SHELF_DB);
        shelves = Stream.generate(() -> new Biquad(
                        treble, Math.pow(treble, SHELF_MIDDLE_EXPONENT) / SHELF_Q, 1, SHELF_Q, SHELF_HZ, rateHz))
                .limit(channels)
                .toList();
        highPasses = Stream.generate(() -> new Biquad(1, 0, 0, HIGH_PASS_Q, HIGH_PASS_HZ, rateHz))
                .limit(channels)
                .toList();
        double omega = 2 * Math.PI * REFERENCE_HZ / rateHz;
        scale = 1 / (shelves.get(0).powerGain(omega) * highPasses.get(0).powerGain(omega));
    }

    /** Tells whether a number of channels has a usual layout: mono, stereo, 3.0, quad, 5.0, 5.1 or 7.1. In any other, all count alike. */
    public static boolean knowsLayoutOf(int channels) {
        return channels <= 6 || channels == 8;
    }

    private static double[] weightsOf(int channels) {
        return switch (channels) {
            case 4 -> new double[] {1, 1, SURROUND, SURROUND};
            case 5 -> new double[] {1, 1, 1, SURROUND, SURROUND};
            case 6 -> new double[] {1, 1, 1, 0, SURROUND, SURROUND};
            case 8 -> new double[] {1, 1, 1, 0, 1, 1, SURROUND, SURROUND};
            default -> DoubleStream.generate(() -> 1).limit(channels).toArray();
        };
    }

    /** Returns the loudness of a sound in memory, given as {@code channels[channel][sample]}. */
    public static Loudness measure(double[][] channels, double sampleRateHz) {
        LoudnessMeter meter = new LoudnessMeter(sampleRateHz, channels.length);
        meter.write(channels, 0, channels[0].length);
        return meter.loudness();
    }

    /** Takes {@code channels[channel][offset..offset + count)}. A sample that is not finite counts as silence. */
    public void write(double[][] channels, int offset, int count) {
        for (int from = offset; from < offset + count && rateHz >= MIN_RATE_HZ; ) {
            int length = (int) Math.min(offset + count - from, samplesIn(steps + 1) - samples);
            for (int channel = 0; channel < weights.length; channel++) {
                energy += weights[channel] * weightedEnergy(channel, channels[channel], from, from + length);
            }
            from += length;
            samples += length;
            if (samples == samplesIn(steps + 1)) {
                endStep();
            }
        }
    }

    private long samplesIn(long stepCount) {
        return Math.round(stepCount * rateHz / STEPS_PER_SECOND);
    }

    private double weightedEnergy(int channel, double[] input, int from, int to) {
        Biquad shelf = shelves.get(channel);
        Biquad highPass = highPasses.get(channel);
        double sum = 0;
        // The tiny alternating input keeps the filters out of denormal numbers, which are slow.
        double dither = 1e-30;
        for (int n = from; n < to; n++, dither = -dither) {
            double weighted = highPass.next(shelf.next((Double.isFinite(input[n]) ? input[n] : 0) + dither));
            sum += weighted * weighted;
        }
        return sum;
    }

    private void endStep() {
        energies[(int) (steps++ % SHORT_TERM_STEPS)] = energy;
        energy = 0;
        double momentary = powerOfLast(MOMENTARY_STEPS);
        double shortTerm = powerOfLast(SHORT_TERM_STEPS);
        momentaryMax = momentary > momentaryMax ? momentary : momentaryMax;
        shortTermMax = shortTerm > shortTermMax ? shortTerm : shortTermMax;
        if (steps % BLOCK_STEPS == 0 && momentary > ABSOLUTE_GATE) {
            blocks.add(momentary);
        }
        if (steps % BLOCK_STEPS == 0 && shortTerm > ABSOLUTE_GATE) {
            shortTerms.add(shortTerm);
        }
    }

    private double powerOfLast(int count) {
        if (steps < count) {
            return Double.NaN;
        }
        double sum = 0;
        for (int age = 0, index = (int) (steps % SHORT_TERM_STEPS); age < count; age++) {
            index = index == 0 ? SHORT_TERM_STEPS - 1 : index - 1;
            sum += energies[index];
        }
        return scale * sum / (samplesIn(steps) - samplesIn(steps - count));
    }

    /** Returns the loudness of the samples so far. */
    public Loudness loudness() {
        double gate = RANGE_GATE * shortTerms.meanFrom(0);
        return new Loudness(
                lufs(blocks.meanFrom(RELATIVE_GATE * blocks.meanFrom(0))),
                lufs(shortTerms.quantileFrom(gate, 0.95)) - lufs(shortTerms.quantileFrom(gate, 0.1)),
                lufs(powerOfLast(MOMENTARY_STEPS)),
                lufs(powerOfLast(SHORT_TERM_STEPS)),
                lufs(momentaryMax),
                lufs(shortTermMax));
    }

    private static double lufs(double power) {
        return power > 1e-30 ? Units.powerToDecibels(power) : Double.NaN;
    }

    /** Forgets the sound so far, to measure another interval. The filters run on. */
    public void restart() {
        blocks = new LevelHistogram();
        shortTerms = new LevelHistogram();
        samples = 0;
        steps = 0;
        energy = 0;
        momentaryMax = 0;
        shortTermMax = 0;
    }
}
