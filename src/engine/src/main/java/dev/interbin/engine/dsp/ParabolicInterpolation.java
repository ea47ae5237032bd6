package dev.interbin.engine.dsp;

/**
 * The parabola through three values at x = −1, 0 and 1 (J. O. Smith, Spectral Audio Signal Processing, "Sinusoidal Peak
 * Interpolation"). For a spectral peak the values are logarithms of power, in any base.
 */
public final class ParabolicInterpolation {
    private ParabolicInterpolation() {}

    /**
     * Returns the vertex's position p = (α − γ) / (2(α + γ)), or 0 if the parabola has no maximum.
     *
     * @param alpha the left value minus the middle one
     * @param gamma the right value minus the middle one
     */
    public static double vertexOffset(double alpha, double gamma) {
        return alpha + gamma < 0 ? (alpha - gamma) / (2 * (alpha + gamma)) : 0;
    }

    /** Returns the parabola's value at {@code x}. */
    public static double valueAt(double left, double middle, double right, double x) {
        return middle + x * (right - left) / 2 + x * x * (left - 2 * middle + right) / 2;
    }
}
