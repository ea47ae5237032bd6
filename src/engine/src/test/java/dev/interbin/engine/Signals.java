package dev.interbin.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Test frames, written straight from the definition A·cos(2πf·t + φ) with t = 0 at the centre. */
public final class Signals {
    private Signals() {}

    public static double[] tone(int length, double bin, double amplitude, double phase) {
        return add(new double[length], bin, amplitude, phase);
    }

    public static double[] add(double[] frame, double bin, double amplitude, double phase) {
        for (int n = 0; n < frame.length; n++) {
            frame[n] += amplitude * Math.cos(2 * Math.PI * bin * (n - frame.length / 2) / frame.length + phase);
        }
        return frame;
    }

    public static double[] addNoise(double[] frame, double sd, Random random) {
        for (int n = 0; n < frame.length; n++) {
            frame[n] += sd * random.nextGaussian();
        }
        return frame;
    }

    /** Returns noise whose power falls as 1/f, and has the density of white noise of this deviation at bin 100. */
    public static double[] pink(int length, double sd, Random random) {
        int total = 4 * length;
        Complex[] bins = new Complex[total];
        Arrays.setAll(
                bins,
                k -> k == 0 || k >= total / 2
                        ? Complex.ZERO
                        : new Complex(random.nextGaussian(), random.nextGaussian())
                                .multiply(sd * Math.sqrt(2.0 * total * 400 / Math.max(k, 8))));
        Complex[] samples =
                new FastFourierTransformer(DftNormalization.STANDARD).transform(bins, TransformType.INVERSE);
        return Arrays.stream(samples)
                .limit(length)
                .mapToDouble(Complex::getReal)
                .toArray();
    }

    /** Analyses at a rate equal to the frame length, so that a bin is one hertz. */
    public static List<Peak> peaks(double[] frame, AnalysisSettings settings, Method method) {
        return new Analyser(settings.withFrameLength(frame.length).withMethods(method)).peaks(frame, 0, frame.length);
    }

    public static List<Peak> peaks(double[] frame, Method method) {
        return peaks(frame, AnalysisSettings.defaults(), method);
    }

    public static Peak only(List<Peak> peaks) {
        assertThat(peaks).hasSize(1);
        return peaks.get(0);
    }

    /** Adds a tone whose level and phase are functions of the time from the centre, in frames. */
    public static double[] add(double[] frame, DoubleUnaryOperator amplitude, DoubleUnaryOperator phase) {
        for (int n = 0; n < frame.length; n++) {
            double time = (double) (n - frame.length / 2) / frame.length;
            frame[n] += amplitude.applyAsDouble(time) * Math.cos(phase.applyAsDouble(time));
        }
        return frame;
    }

    /** Returns harmonics of amplitude 0.2/h and random phase. */
    public static double[] harmonics(int length, double firstBin, int count, Random random) {
        double[] frame = new double[length];
        for (int h = 1; h <= count; h++) {
            add(frame, h * firstBin, 0.2 / h, random.nextDouble(7));
        }
        return frame;
    }

    public static Peak nearest(List<Peak> peaks, double bin) {
        return peaks.stream()
                .min(Comparator.comparingDouble(peak -> Math.abs(peak.bin() - bin)))
                .orElseThrow();
    }
}
