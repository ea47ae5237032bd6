package dev.interbin.engine.peaks;

import dev.interbin.engine.dsp.ParabolicInterpolation;

/**
 * The top of the parabola through the dB levels α, β, γ of a local maximum and its neighbours (J. O. Smith, Spectral
 * Audio Signal Processing, "Sinusoidal Peak Interpolation").
 *
 * @param offset p = (α − γ) / (2(α − 2β + γ)), in bins
 * @param riseDb −(α − γ)·p / 4, the vertex's height above β
 * @param halfCurvatureDb (α − 2β + γ) / 2
 */
record ParabolaVertex(double offset, double riseDb, double halfCurvatureDb) {
    /** The floor of a neighbour's relative power. On a null of the window that power is only rounding error. */
    private static final double MIN_RATIO = 1e-18;

    private static final double DB_PER_LOG = 10 / Math.log(10);

    static ParabolaVertex of(double leftPower, double power, double rightPower) {
        double alpha = DB_PER_LOG * Math.log(Math.max(MIN_RATIO, leftPower / power));
        double gamma = DB_PER_LOG * Math.log(Math.max(MIN_RATIO, rightPower / power));
        double offset = ParabolicInterpolation.vertexOffset(alpha, gamma);
        return new ParabolaVertex(
                offset, ParabolicInterpolation.vertexHeight(alpha, gamma, offset), (alpha + gamma) / 2);
    }
}
