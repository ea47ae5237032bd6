package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Demodulator;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Divides the spectrum of a recorded sweep by the sweep's own, which gives the impulse response. With a logarithmic sweep,
 * each harmonic's response lands before the linear one, and can be read apart from it (Farina 2000).
 */
final class SweepDeconvolution {
    private static final double MIN_TAIL_SECONDS = 0.1;
    private static final double MAX_TAIL_SECONDS = 12;
    private static final int MAX_TAIL_SAMPLES = 1 << 20;

    /** The window is at least this long, so that a resonance in the bass has died away. */
    private static final double MIN_WINDOW_SECONDS = 0.5;

    private static final double MAX_LEAD_SECONDS = 0.1;

    /** The division is cut off where the sweep's power falls 30 dB under its level in the band. */
    private static final double REGULARISATION = 1e-3;

    /** The reference counts as having energy where the cut-off changes the gain by less than 0.01 dB. */
    private static final double MIN_PASSED_SHARE = 0.999;

    /** A harmonic must lie 10 dB above the noise. */
    private static final double MIN_HARMONIC_OVER_NOISE = 10;

    private static final double SMOOTHING_OCTAVES = 1.0 / 6;

    /** The sweep must reach this factor above a harmonic. */
    private static final double FADE_MARGIN = 1.12;

    private final double rateHz;
    private final SweepTiming timing;

    /** The circular impulse response. */
    private final double[] response;

    /** For each bin of the division, whether the reference has energy there. */
    private final BitSet excited = new BitSet();

    /** The samples by which the second harmonic's response precedes the linear one. */
    private final int harmonicLead;

    private final int lead;

    /** The samples after the sweep's end that were recorded. So much of the response is known at all frequencies. */
    private final int tail;

    private final boolean isCutShort;
    private final double[] impulseResponse;
    private final List<PowerCurve> noise;

    /** Takes the sweep from the first sample that the sound has too. */
    SweepDeconvolution(SoundPair pair, long first, double[] sweep, SweepTiming timing, double topHz) {
        this.rateHz = pair.rateHz();
        this.timing = timing;
        long afterSweep = pair.sound().length() - first - (long) (timing.endSeconds() * rateHz);
        harmonicLead = (int) Math.max(64, timing.secondsPerNeper().isPresent() ? lagOf(2) : 0.1 * sweep.length);
        int leastTail = (int) Math.max(64, Math.min(harmonicLead, MIN_TAIL_SECONDS * rateHz));
        isCutShort = afterSweep < leastTail;
        tail = (int) Math.max(
                leastTail, Math.min(afterSweep, (long) Math.min(MAX_TAIL_SAMPLES, MAX_TAIL_SECONDS * rateHz)));
        lead = (int) Math.min(0.15 * harmonicLead, MAX_LEAD_SECONDS * rateHz + 8);
        int recorded = (int) Math.min((long) sweep.length + tail, pair.sound().length() - first);
        if (Arrays.stream(pair.sound().read(first, recorded)).anyMatch(Double::isNaN)) {
            throw new UnmeasurableSignalException("samples are missing from the recorded sweep; record it again");
        }
        Fft fft = Ffts.holding(Math.max(1.5 * recorded + 4 * harmonicLead, 2.0 * tail));
        double[] input = fft.spectrumOf(sweep);
        double[] quotient =
                Vectors.timesConjugate(fft.spectrumOf(pair.sound().readPadded(first - lead, recorded + lead)), input);
        double[] passed = divide(quotient, input, topHz / rateHz * fft.length());
        System.arraycopy(quotient, 0, input, 0, input.length);
        fft.inverse(input);
        impulseResponse = Windows.fade(Arrays.copyOf(input, lead + tail), lead / 2, 0);
        extendBelowSweep(quotient, passed);
        fft.inverse(quotient);
        response = Arrays.copyOf(quotient, fft.length());
        // Noise reaches only the times for which there is a recording: before the peak at high frequencies, and after
        // it at low ones.
        int lateLength = Math.min(tail / 4, harmonicLead / 2);
        noise = List.of(
                powerCurve(-harmonicLead * 55 / 100, harmonicLead * 4 / 10), powerCurve(tail - lateLength, lateLength));
    }

    private double lagOf(int harmonic) {
        return timing.secondsPerNeper().orElseThrow() * Math.log(harmonic) * rateHz;
    }

    /** Divides the cross-spectrum by the input's power, with regularisation, and returns the share of each bin that this lets through. The regularisation follows a white or a pink spectrum, whichever is lower, so that it suits linear and logarithmic sweeps. */
    private double[] divide(double[] cross, double[] input, double topBin) {
        double[] passed = new double[input.length / 2];
        double white = 0;
        double pink = 0;
        for (int bin = 1; 2 * bin < input.length; bin++) {
            white = Math.max(white, Vectors.squaredMagnitude(input, bin));
            pink = Math.max(pink, bin * Vectors.squaredMagnitude(input, bin));
        }
        for (int bin = 0; 2 * bin < input.length; bin++) {
            double power = Vectors.squaredMagnitude(input, bin);
            double floor = REGULARISATION * Math.min(white, pink / Math.max(1, bin));
            double inverse = power / (power * power + floor * floor);
            cross[2 * bin] *= inverse;
            cross[2 * bin + 1] *= inverse;
            passed[bin] = power * inverse;
            excited.set(bin, passed[bin] > MIN_PASSED_SHARE && bin <= topBin);
        }
        return passed;
    }

    /**
     * Continues the response below the sweep with its value at the sweep's start. An edge there would ring for longer than the
     * window's lead, and so put a ripple on the lowest octaves.
     */
    private void extendBelowSweep(double[] quotient, double[] passed) {
        int edge = excited.nextSetBit(1);
        double turn = Math.PI * lead / (passed.length - 1);
        double sum = 0;
        int count = 0;
        for (int bin = edge; edge > 0 && bin < Math.min(passed.length, 1.1 * edge + 1); bin++, count++) {
            sum += quotient[2 * bin] * Math.cos(turn * bin) - quotient[2 * bin + 1] * Math.sin(turn * bin);
        }
        for (int bin = 0; bin < Math.min(passed.length, 2 * edge); bin++) {
            double missing = (1 - passed[bin]) * sum / count;
            quotient[2 * bin] += missing * Math.cos(turn * bin);
            quotient[2 * bin + 1] -= missing * Math.sin(turn * bin);
        }
    }

    /** Tells whether the recording ends before the sweep does, or just after it. */
    boolean isCutShort() {
        return isCutShort;
    }

    /** Returns part of the response, counted from its peak. */
    private double[] part(int from, int count) {
        double[] part = new double[count];
        Arrays.setAll(part, n -> response[Math.floorMod(lead + from + n, response.length)]);
        return part;
    }

    /** Returns the samples by which the impulse response begins before its peak. */
    int lead() {
        return lead;
    }

    /** Returns the linear impulse response, for as long as it was recorded. */
    double[] impulseResponse() {
        return impulseResponse;
    }

    /** Returns the transfer function, from a window that ends well after the response has met the noise. */
    TransferFunction transferFunction() {
        int length = (int) Math.min(
                response.length / 3.0,
                Math.max(
                        Math.min(MIN_WINDOW_SECONDS * rateHz, 2.0 * harmonicLead),
                        Math.min(tail, 1.5 * decayLength())));
        double[] windowed = Windows.fade(part(-lead, lead + length), lead / 2, length / 4);
        Fft fft = Ffts.holding(Math.max(windowed.length, Math.min(1 << 20, 8.0 * windowed.length)));
        double[] buffer = fft.newBuffer();
        for (int n = 0; n < windowed.length; n++) {
            buffer[Math.floorMod(n - lead, fft.length())] = windowed[n];
        }
        fft.forward(buffer);
        double binHz = rateHz / fft.length();
        double[] coherence = new double[fft.length() / 2 + 1];
        double[] variances = new double[coherence.length];
        for (int from = 0, to; from < coherence.length; from = to) {
            to = (int) Math.min(coherence.length, 1 + from * Math.pow(2, SMOOTHING_OCTAVES / 4));
            double noisePower = windowed.length * noiseDensity((from + to) / 2.0 * binHz);
            for (int bin = from; bin < to; bin++) {
                boolean hasEnergy = excited.get((int) ((long) bin * response.length / fft.length()));
                variances[bin] = noisePower;
                coherence[bin] = hasEnergy
                        ? Math.max(0, 1 - noisePower / (Vectors.squaredMagnitude(buffer, bin) + Double.MIN_NORMAL))
                        : Double.NaN;
            }
        }
        return new TransferFunction(buffer, coherence, variances, binHz, rateHz / windowed.length, 1);
    }

    /** Returns the time after which the response's power stays within twice that of its quietest block. */
    private int decayLength() {
        int block = Math.max(8, tail / 64);
        double[] powers = IntStream.range(0, tail / block)
                .mapToDouble(i -> Vectors.unrolledDot(part(i * block, block), part(i * block, block)))
                .toArray();
        double floor = 2 * Arrays.stream(powers).min().orElse(0);
        return block
                * (int) Arrays.stream(powers).takeWhile(power -> power > floor).count();
    }

    /** Returns the noise's power in the spectrum of one sample of the response. */
    private double noiseDensity(double hz) {
        return noise.stream().mapToDouble(curve -> curve.around(hz)).max().orElseThrow();
    }

    private PowerCurve powerCurve(int from, int count) {
        Fft fft = Ffts.holding(count);
        return new PowerCurve(
                Windows.periodogram(fft, part(from, count), 0, Windows.hann(count)), rateHz / fft.length());
    }

    /** Returns a harmonic's gain in dB against the frequency that causes it. It is NaN in the noise, and unless the sweep is logarithmic. */
    DoubleUnaryOperator harmonicGainDb(int harmonic) {
        if (timing.secondsPerNeper().isEmpty()) {
            return hz -> Double.NaN;
        }
        int before = harmonicLead / 12;
        int length = before + harmonicLead * 35 / 100;
        Fft fft = Ffts.holding(2.0 * length);
        PowerCurve gain = new PowerCurve(
                Demodulator.powers(fft.spectrumOf(
                        Windows.fade(part((int) -lagOf(harmonic) - before, length), before / 2, length / 4))),
                rateHz / fft.length());
        PowerCurve quiet = noise.get(0);
        // Where the sweep fades out its harmonics do not, so the division would overstate them.
        return hz -> excited.get((int) (FADE_MARGIN * harmonic * hz / rateHz * response.length))
                        && gain.around(harmonic * hz) > MIN_HARMONIC_OVER_NOISE * length * quiet.around(harmonic * hz)
                ? Units.powerToDecibels(gain.around(harmonic * hz))
                : Double.NaN;
    }

    /** A power spectrum that is read as the mean over a sixth of an octave, and over at least five bins. */
    private static final class PowerCurve {
        private final double[] power;
        private final double binHz;

        PowerCurve(double[] power, double binHz) {
            this.power = power;
            this.binHz = binHz;
        }

        double around(double hz) {
            int centre = (int) Math.min(power.length - 1, Math.rint(hz / binHz));
            int reach = (int) Math.max(2, centre * (Math.pow(2, SMOOTHING_OCTAVES / 2) - 1));
            return Arrays.stream(power, Math.max(0, centre - reach), Math.min(power.length, centre + reach + 1))
                    .average()
                    .orElseThrow();
        }
    }
}
