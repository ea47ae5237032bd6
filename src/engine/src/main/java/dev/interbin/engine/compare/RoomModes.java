package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Biquad;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.partials.WholeNoteAnalyser;
import java.util.List;
import java.util.Map;

/**
 * Picks the part of a room's impulse response in which modes can be listed one by one. They crowd together as the frequency
 * rises, from a frequency that depends on the room's size and damping, and a crowd hides even the modes below it.
 */
public final class RoomModes {
    /** The sample rate of {@link #bassOf}'s result. */
    public static final double RATE_HZ = 8000;

    /** The corners of the low passes that are tried, half an octave apart. */
    private static final List<Double> CORNERS_HZ = List.of(60.0, 85.0, 120.0);

    private static final int FILTER_ORDER = 8;

    private RoomModes() {}

    /** Returns the impulse response after the low pass with which {@link WholeNoteAnalyser} finds the most modes. */
    public static double[] bassOf(double[] impulseResponse, double rateHz) {
        double[] resampled = new TimeMap(0, rateHz / RATE_HZ)
                .read(Signal.of(impulseResponse), 0, (int) (impulseResponse.length * RATE_HZ / rateHz));
        return CORNERS_HZ.stream()
                .map(cornerHz -> lowPassed(resampled, cornerHz))
                .map(bass -> Map.entry(score(bass), bass))
                .max(Map.Entry.comparingByKey())
                .orElseThrow()
                .getValue();
    }

    /** Counts the modes. A flagged one may be several that overlap, and counts half. */
    private static double score(double[] bass) {
        return WholeNoteAnalyser.analyse(bass, RATE_HZ).partials().stream()
                .mapToDouble(mode -> mode.flags().isEmpty() ? 1 : 0.5)
                .sum();
    }

    /** Applies a Butterworth low pass. It is causal, so the modes keep their frequencies and decays. */
    private static double[] lowPassed(double[] samples, double cornerHz) {
        double[] passed = samples.clone();
        for (int pole = 1; pole < FILTER_ORDER; pole += 2) {
            Biquad section =
                    new Biquad(0, 0, 1, 0.5 / Math.cos(Math.PI * pole / (2 * FILTER_ORDER)), cornerHz, RATE_HZ);
            for (int n = 0; n < passed.length; n++) {
                passed[n] = section.next(passed[n]);
            }
        }
        return passed;
    }
}
