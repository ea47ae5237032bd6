package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A measured transfer function on evenly spaced bins, with how well each is known. */
final class TransferFunction {
    /** Below this coherence most of the sound is not the reference's. */
    private static final double MIN_COHERENCE = 0.3;

    /** The chance that a bin of unrelated sounds passes for coherent. */
    private static final double FALSE_ALARM_RATE = 1e-4;

    private final double[] bins;
    private final double[] coherence;
    private final double[] variances;
    private final double binHz;
    private final double resolutionHz;

    private final double minCoherence;

    /**
     * Takes ownership of the arrays.
     *
     * @param bins (real, imaginary) pairs
     * @param coherence that of each bin; NaN where the reference has no energy
     * @param variances the power of each bin's error
     * @param resolutionHz the distance at which two bins' errors are independent
     * @param averages the number of independent averages, or 1 for a deconvolution
     */
    TransferFunction(
            double[] bins, double[] coherence, double[] variances, double binHz, double resolutionHz, double averages) {
        this.bins = bins;
        this.coherence = coherence;
        this.binHz = binHz;
        this.resolutionHz = resolutionHz;
        this.variances = variances;
        // In a deconvolution, noise alone gives a power that is exponentially distributed about its estimate.
        minCoherence = Math.max(
                MIN_COHERENCE,
                averages > 1
                        ? 1 - Math.pow(FALSE_ALARM_RATE, 1 / (averages - 1))
                        : 1 - 1 / -Math.log(FALSE_ALARM_RATE));
    }

    double nyquistHz() {
        return binHz * (coherence.length - 1);
    }

    double resolutionHz() {
        return resolutionHz;
    }

    boolean isValid(int bin) {
        return coherence[bin] >= minCoherence;
    }

    /** Returns the impulse response of the valid bins. It is circular, so what precedes time 0 lies at its end. */
    double[] impulseResponse() {
        double[] valid = new double[bins.length];
        Arrays.setAll(valid, i -> isValid(i / 2) ? bins[i] : 0);
        Ffts.of(bins.length - 2).inverse(valid);
        return Arrays.copyOf(valid, bins.length - 2);
    }

    /** Takes out the delay of the impulse response's highest peak, and returns it in samples. */
    double removeDelay() {
        double[] impulse = impulseResponse();
        int peak = IntStream.range(0, impulse.length)
                .reduce(0, (best, n) -> Math.abs(impulse[n]) > Math.abs(impulse[best]) ? n : best);
        int whole = peak > impulse.length / 2 ? peak - impulse.length : peak;
        double delay = whole;
        double[] phasor = new double[2];
        // Newton's method finds the peak between the samples.
        for (int iteration = 0; iteration < 4; iteration++) {
            double slope = 0;
            double curvature = 0;
            for (int bin = 1; bin < coherence.length; bin++) {
                if (isValid(bin)) {
                    double omega = 2 * Math.PI * bin / impulse.length;
                    Phasor.put(1, omega * delay, phasor, 0);
                    slope -= omega * (bins[2 * bin] * phasor[1] + bins[2 * bin + 1] * phasor[0]);
                    curvature -= omega * omega * (bins[2 * bin] * phasor[0] - bins[2 * bin + 1] * phasor[1]);
                }
            }
            delay = curvature == 0 ? delay : Math.max(whole - 0.5, Math.min(whole + 0.5, delay - slope / curvature));
        }
        for (int bin = 1; bin < coherence.length; bin++) {
            Phasor.put(1, 2 * Math.PI * bin / impulse.length * delay, phasor, 0);
            double real = bins[2 * bin] * phasor[0] - bins[2 * bin + 1] * phasor[1];
            bins[2 * bin + 1] = bins[2 * bin] * phasor[1] + bins[2 * bin + 1] * phasor[0];
            bins[2 * bin] = real;
        }
        return delay;
    }

    /** Returns the response at a frequency, without harmonics. It is the mean over a band of {@code octaves}, if that is wider than a bin. */
    ResponsePoint at(double hz, double octaves) {
        int below = (int) Math.min(coherence.length - 2, hz / binHz);
        int from = (int) Math.min(below, Math.ceil(hz * Math.pow(2, -octaves / 2) / binHz));
        int to = (int) Math.min(coherence.length - 1, Math.max(below + 1, hz * Math.pow(2, octaves / 2) / binHz));
        boolean interpolates = to == from + 1;
        double known = 0;
        double meanCoherence = 0;
        double valid = 0;
        double validPower = 0;
        for (int bin = from; bin <= to; bin++) {
            double weight = interpolates ? Math.max(0, 1 - Math.abs(hz / binHz - bin)) : 1.0 / (to - from + 1);
            known += Double.isNaN(coherence[bin]) ? 0 : weight;
            meanCoherence += Double.isNaN(coherence[bin]) ? 0 : weight * coherence[bin];
            valid += isValid(bin) ? weight : 0;
            validPower += isValid(bin) ? weight * Vectors.squaredMagnitude(bins, bin) : 0;
        }
        if (valid < 0.5) {
            return new ResponsePoint(
                    hz,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    known < 0.5 ? Double.NaN : meanCoherence / known,
                    Double.NaN,
                    Double.NaN);
        }
        double used = 0;
        double real = 0;
        double imaginary = 0;
        double power = 0;
        double noise = 0;
        double powerVariance = 0;
        for (int bin = from; bin <= to; bin++) {
            // Noise lifts some bins over the limit of coherence and sinks others. A mean of only the first would be too
            // high.
            if (isValid(bin)
                    || (!interpolates && !Double.isNaN(coherence[bin]) && variances[bin] < validPower / valid / 2)) {
                double weight = interpolates ? Math.max(0, 1 - Math.abs(hz / binHz - bin)) : 1.0 / (to - from + 1);
                used += weight;
                real += weight * bins[2 * bin];
                imaginary += weight * bins[2 * bin + 1];
                power += weight * Vectors.squaredMagnitude(bins, bin);
                noise += weight * variances[bin];
                powerVariance += weight * 2 * Vectors.squaredMagnitude(bins, bin) * variances[bin];
            }
        }
        double independent = Math.max(1, used * (to - from) * binHz / resolutionHz);
        return new ResponsePoint(
                hz,
                interpolates
                        ? Units.toDecibels(Math.hypot(real, imaginary) / used)
                        : Units.powerToDecibels((power - noise) / used),
                10 / Math.log(10) * Math.sqrt(powerVariance * used / independent) / (power - noise),
                Math.atan2(imaginary, real),
                groupDelay(Math.max(0, from - 1), Math.min(coherence.length - 1, to + 1)),
                meanCoherence / known,
                Double.NaN,
                Double.NaN);
    }

    /** Returns the phase's slope from the mean turn between neighbouring bins, which needs no unwrapping. */
    private double groupDelay(int from, int to) {
        double real = 0;
        double imaginary = 0;
        for (int i = 2 * from; i < 2 * to; i += 2) {
            if (isValid(i / 2) && isValid(i / 2 + 1)) {
                real += bins[i + 2] * bins[i] + bins[i + 3] * bins[i + 1];
                imaginary += bins[i + 3] * bins[i] - bins[i + 2] * bins[i + 1];
            }
        }
        return real == 0 && imaginary == 0 ? Double.NaN : -Math.atan2(imaginary, real) / (2 * Math.PI * binHz);
    }
}
