package dev.interbin.plot.scope;

import dev.interbin.engine.Units;

/**
 * Looks at the origin from a distance, in perspective. X runs along time, y is the real part, which lies level, and z
 * the imaginary part, which points up.
 *
 * @param yawRad how far it has gone round, from the side towards the end
 * @param pitchRad how far above it is
 */
public record Camera(double yawRad, double pitchRad) {
    public static final Camera USUAL = new Camera(0.5, 0.42);

    private static final double DISTANCE = 11;

    /** Returns it turned by a drag; it never goes over the top. */
    public Camera turned(double rightRad, double downRad) {
        return new Camera(
                Units.wrapPhase(yawRad + rightRad), Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitchRad + downRad)));
    }

    /** Returns right, up and away for a point, where the first two are shortened with the distance. */
    double[] project(double x, double y, double z) {
        double right = x * Math.cos(yawRad) - y * Math.sin(yawRad);
        double level = x * Math.sin(yawRad) + y * Math.cos(yawRad);
        double away = level * Math.cos(pitchRad) - z * Math.sin(pitchRad);
        double up = level * Math.sin(pitchRad) + z * Math.cos(pitchRad);
        double shrink = DISTANCE / (DISTANCE + away);
        return new double[] {shrink * right, shrink * up, away};
    }
}
