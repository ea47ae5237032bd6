package dev.interbin.engine.pitch;

import java.util.stream.IntStream;

/** The spectrum of 50 ms in bands of a semitone, and at least 20 Hz, for finding onsets. Immutable. */
final class OnsetSpectrum {
    static final double WINDOW_SECONDS = 0.05;
    static final double TOP_HZ = 6400;

    /** The bands lie evenly on the scale ln(1 + f / this), which is linear below this frequency. */
    private static final double CORNER_HZ = 340;

    private static final double BANDS_PER_NEPER = 12 / Math.log(2);
    static final int COUNT = bandOf(TOP_HZ);
    private static final double[] EDGES_HZ = IntStream.rangeClosed(0, COUNT)
            .mapToDouble(band -> CORNER_HZ * Math.expm1(band / BANDS_PER_NEPER))
            .toArray();

    /** The amplitude of each band's highest bin. */
    final float[] amplitude = new float[COUNT];

    final double strongest;

    /** The geometric mean of the bins' amplitudes. It follows the noise between the partials more than the partials. */
    final double noiseAmplitude;

    OnsetSpectrum(HannSpectrum spectrum) {
        double most = 0;
        for (int band = 1; band < COUNT; band++) {
            int last = (int) Math.min(spectrum.power.length - 1, EDGES_HZ[band + 1] / spectrum.binHz + 0.5);
            double power = HannSpectrum.MIN_POWER;
            for (int k = (int) (EDGES_HZ[band] / spectrum.binHz + 0.5); k <= last; k++) {
                power = Math.max(power, spectrum.power[k]);
            }
            amplitude[band] = (float) Math.sqrt(power);
            most = Math.max(most, amplitude[band]);
        }
        strongest = most;
        noiseAmplitude =
                Math.exp(meanLog(spectrum.power, (int) Math.min(spectrum.power.length, 1 + TOP_HZ / spectrum.binHz))
                        / 2);
    }

    /** Takes one logarithm for every eight values, whose product cannot underflow. */
    private static double meanLog(double[] power, int count) {
        double sum = 0;
        for (int from = 0; from < count; from += 8) {
            double product = 1;
            for (int k = from; k < Math.min(count, from + 8); k++) {
                product *= power[k];
            }
            sum += Math.log(product);
        }
        return sum / count;
    }

    /** Tells whether the strongest band lies wholly below a frequency. */
    boolean isStrongestBelow(double hz) {
        return IntStream.range(1, Math.min(COUNT, bandOf(hz))).anyMatch(band -> amplitude[band] == strongest);
    }

    static int bandOf(double hz) {
        return (int) (BANDS_PER_NEPER * Math.log1p(hz / CORNER_HZ));
    }
}
