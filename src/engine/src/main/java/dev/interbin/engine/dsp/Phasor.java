package dev.interbin.engine.dsp;

/** e^(iφ) from a table and a short series, exact to rounding and several times as fast as a sine and a cosine. */
public final class Phasor {
    private static final int STEPS = 1024;
    private static final double STEP_RAD = 2 * Math.PI / STEPS;
    private static final double[] COS = new double[STEPS];
    private static final double[] SIN = new double[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            COS[i] = Math.cos(i * STEP_RAD);
            SIN[i] = Math.sin(i * STEP_RAD);
        }
    }

    private Phasor() {}

    /** Writes magnitude·e^(iφ) to {@code pairs[index]} (real) and {@code pairs[index + 1]} (imaginary). */
    public static void put(double magnitude, double phaseRad, double[] pairs, int index) {
        double steps = Math.rint(phaseRad * (1 / STEP_RAD));
        double remainder = phaseRad - steps * STEP_RAD;
        double square = remainder * remainder;
        double cos = magnitude * (1 - square * (0.5 - square * (1.0 / 24)));
        double sin = magnitude * remainder * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
        int i = (int) (long) steps & (STEPS - 1);
        pairs[index] = COS[i] * cos - SIN[i] * sin;
        pairs[index + 1] = SIN[i] * cos + COS[i] * sin;
    }
}
