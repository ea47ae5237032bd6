package dev.interbin.engine.dsp;

/**
 * The top of the parabola through the dB levels α, β, γ of a local maximum and its two neighbours. Every peak picker
 * refines its peaks with it.
 *
 * @param offset the vertex's position relative to the maximum, in bins
 * @param riseDb the vertex's height above β
 * @param halfCurvatureDb (α − 2β + γ) / 2
 */
public record ParabolaVertex(double offset, double riseDb, double halfCurvatureDb) {
    private static final double DB_PER_LOG = 10 / Math.log(10);

    /**
     * Fits the parabola to three powers. A neighbour counts as at least {@code minRatio} times the middle power, because
     * one that lies on a null of the window would raise the vertex without bound.
     */
    public static ParabolaVertex of(double left, double power, double right, double minRatio) {
        double alpha = DB_PER_LOG * Math.log(Math.max(minRatio, left / power));
        double gamma = DB_PER_LOG * Math.log(Math.max(minRatio, right / power));
        double offset = ParabolicInterpolation.vertexOffset(alpha, gamma);
        return new ParabolaVertex(offset, -(alpha - gamma) * offset / 4, (alpha + gamma) / 2);
    }

    /** Returns the vertex's power relative to the middle one. */
    public double powerGain() {
        return Math.exp(riseDb / DB_PER_LOG);
    }
}
