package dev.interbin.plot.scope;

import dev.interbin.engine.Units;

/**
 * A perspective camera that looks at the origin. X is time, y is the real part (horizontal), and z is the imaginary
 * part (up).
 *
 * @param yawRad the rotation about the vertical axis, from the side view towards the end view
 * @param pitchRad the elevation angle
 */
public record Camera(double yawRad, double pitchRad) {
    public static final Camera DEFAULT = new Camera(0.5, 0.42);

    private static final double DISTANCE = 11;

    /** Returns the camera rotated by a mouse drag. The elevation is limited to ±90°. */
    public Camera turned(double rightRad, double downRad) {
        return new Camera(
                Units.wrapPhase(yawRad + rightRad), Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitchRad + downRad)));
    }

    /** Projects a point to {right, up, depth}, with perspective applied to the first two. */
    double[] project(double x, double y, double z) {
        double right = x * Math.cos(yawRad) - y * Math.sin(yawRad);
        double level = x * Math.sin(yawRad) + y * Math.cos(yawRad);
        double away = level * Math.cos(pitchRad) - z * Math.sin(pitchRad);
        double up = level * Math.sin(pitchRad) + z * Math.cos(pitchRad);
        double shrink = DISTANCE / (DISTANCE + away);
        return new double[] {shrink * right, shrink * up, away};
    }
}
