package dev.interbin.engine.meter;

import java.util.List;

/**
 * A frequency weighting as a digital filter. The high passes are first-order IIR sections from the bilinear transform.
 * That transform would make the low pass 6 dB too low at 16 kHz, so a short linear-phase FIR filter supplies the rest
 * of the exact curve.
 */
final class WeightingFilter {
    /** Z weighting is flat from 10 Hz up, so a high pass well below that can remove the DC offset. */
    private static final List<Double> OFFSET_CORNER_HZ = List.of(0.5);

    private static final int DESIGN_POINTS = 4096;

    /** The FIR filter's half-length, which is then limited to the following numbers of samples. */
    private static final double HALF_LENGTH_SECONDS = 0.00025;

    private static final int MIN_HALF_LENGTH = 12;
    private static final int MAX_HALF_LENGTH = 200;

    private final double[] poles;
    private final double[] inputs;
    private final double[] outputs;
    private final double[] taps;
    private final double[] recent;
    private int newest;

    /** Creates a filter in the steady state for a constant input of {@code dcOffset}. */
    WeightingFilter(Weighting weighting, double rateHz, double dcOffset) {
        List<Double> corners = weighting == Weighting.Z ? OFFSET_CORNER_HZ : weighting.highPassesHz();
        poles = corners.stream()
                .mapToDouble(hz -> (rateHz - Math.PI * hz) / (rateHz + Math.PI * hz))
                .toArray();
        inputs = new double[poles.length];
        outputs = new double[poles.length];
        inputs[0] = dcOffset;
        taps = weighting == Weighting.Z ? new double[] {1} : correctionTaps(weighting, rateHz);
        recent = new double[2 * taps.length];
    }

    /** Designs the FIR filter by frequency sampling: its gain is the exact curve divided by that of the high passes. */
    private static double[] correctionTaps(Weighting weighting, double rateHz) {
        int halfLength = (int) Math.max(MIN_HALF_LENGTH, Math.min(MAX_HALF_LENGTH, HALF_LENGTH_SECONDS * rateHz));
        double[] taps = new double[2 * halfLength + 1];
        for (int i = 0; i < DESIGN_POINTS; i++) {
            double angle = Math.PI * (i + 0.5) / DESIGN_POINTS;
            double warpedHz = rateHz / Math.PI * Math.tan(angle / 2);
            double power = weighting.powerGain(angle * rateHz / (2 * Math.PI));
            for (double corner : weighting.highPassesHz()) {
                power *= 1 + corner * corner / (warpedHz * warpedHz);
            }
            for (int n = 0; n < taps.length; n++) {
                taps[n] += Math.sqrt(power) * Math.cos((n - halfLength) * angle) / DESIGN_POINTS;
            }
        }
        return taps;
    }

    double next(double sample) {
        double value = sample;
        for (int i = 0; i < poles.length; i++) {
            double output = (1 + poles[i]) / 2 * (value - inputs[i]) + poles[i] * outputs[i];
            inputs[i] = value;
            // In digital silence it would sink into denormal numbers, which are slow.
            outputs[i] = Math.abs(output) < 1e-100 ? 0 : output;
            value = output;
        }
        newest = newest == 0 ? taps.length - 1 : newest - 1;
        recent[newest] = value;
        recent[newest + taps.length] = value;
        double sum = 0;
        for (int n = 0; n < taps.length; n++) {
            sum += taps[n] * recent[newest + n];
        }
        return sum;
    }
}
