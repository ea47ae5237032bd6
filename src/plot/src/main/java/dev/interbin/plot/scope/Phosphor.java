package dev.interbin.plot.scope;

import dev.interbin.plot.Raster;
import dev.interbin.plot.Theme;
import java.util.Arrays;

/**
 * Simulates a square oscilloscope screen, which glows brighter where the beam stays longer. A curve of any length is
 * then drawn as one image, whereas stroking it would take many screen refreshes.
 */
final class Phosphor {
    private static final int GLOW_CELL = 6;
    private static final int SHADES = 1024;

    /** The colour ramp saturates at this multiple of the typical exposure. */
    private static final float MAX_EXPOSURE = 8;

    /** Beyond this many beam spots their spacing grows. A curve that long overlaps itself enough to hide the gaps. */
    private static final double MAX_SPOTS = 250_000;

    private final int size;
    private final float[] light;

    Phosphor(int size) {
        this.size = size;
        this.light = new float[size * size];
    }

    /** Sweeps the beam through points given in pixels as x, y, x, y, … With {@code fades}, older parts are dimmer. */
    void sweep(double[] points, boolean fades) {
        int count = points.length / 2;
        double total = 0;
        for (int i = 2; i < points.length; i += 2) {
            total += length(points, i);
        }
        double spacing = Math.max(0.8, total / MAX_SPOTS);
        for (int i = 1; i < count; i++) {
            double length = length(points, 2 * i);
            int spots = (int) (length / spacing) + 1;
            double age = fades ? (double) i / count : 1;
            // The square root is a compromise between a real beam, which dims with speed, and a uniform line.
            float strength = (float) ((0.12 + age * age) * Math.sqrt(length + 0.01) / spots);
            float x = (float) points[2 * i - 2];
            float y = (float) points[2 * i - 1];
            float right = (float) (points[2 * i] - x) / spots;
            float down = (float) (points[2 * i + 1] - y) / spots;
            for (int spot = 0; spot < spots; spot++) {
                expose(x + spot * right, y + spot * down, strength);
            }
        }
    }

    private static double length(double[] points, int end) {
        double right = points[end] - points[end - 2];
        double down = points[end + 1] - points[end - 1];
        return Math.sqrt(right * right + down * down);
    }

    private void expose(float x, float y, float strength) {
        int column = (int) x;
        int row = (int) y;
        if (column > 0 && row > 0 && column < size - 2 && row < size - 2) {
            float right = x - column;
            float lower = (y - row) * strength;
            float upper = strength - lower;
            int at = row * size + column;
            light[at] += upper - upper * right;
            light[at + 1] += upper * right;
            light[at + size] += lower - lower * right;
            light[at + size + 1] += lower * right;
        }
    }

    /** Renders the screen, shading from {@code background} through {@code colour} to {@code core} as exposure rises. */
    Raster render(int background, int colour, int core) {
        int cells = size / GLOW_CELL + 2;
        float[] glow = new float[cells * cells];
        double sum = 0;
        double squares = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0, at = row * size; column < size; column++, at++) {
                if (light[at] > 0) {
                    glow[(row + GLOW_CELL / 2) / GLOW_CELL * cells + (column + GLOW_CELL / 2) / GLOW_CELL] += light[at];
                    sum += light[at];
                    squares += light[at] * light[at];
                }
            }
        }
        for (int pass = 0; pass < 4; pass++) {
            glow = blurred(glow, pass % 2 == 0 ? 1 : cells);
        }
        int[] shades = shades(background, colour, core);
        float gain = (float) (SHADES / MAX_EXPOSURE * sum / Math.max(Double.MIN_NORMAL, squares));
        int[] pixels = new int[light.length];
        Arrays.fill(pixels, background);
        float[] across = new float[cells];
        for (int row = 1; row < size - 1; row++) {
            int cell = row / GLOW_CELL * cells;
            float down = (float) (row % GLOW_CELL) / GLOW_CELL;
            for (int i = 0; i < cells; i++) {
                across[i] = (glow[cell + i] + down * (glow[cell + cells + i] - glow[cell + i]))
                        * (0.9f / GLOW_CELL / GLOW_CELL);
            }
            for (int i = 0; i < cells - 1; i++) {
                float slope = (across[i + 1] - across[i]) / GLOW_CELL;
                for (int column = Math.max(1, i * GLOW_CELL);
                        across[i] + across[i + 1] > 0 && column < Math.min(size - 1, (i + 1) * GLOW_CELL);
                        column++) {
                    int at = row * size + column;
                    float sharp =
                            light[at] + 0.25f * (light[at - 1] + light[at + 1] + light[at - size] + light[at + size]);
                    pixels[at] = shades[
                            Math.min(
                                    SHADES - 1, (int) (gain * (sharp + across[i] + slope * (column - i * GLOW_CELL))))];
                }
            }
        }
        return new Raster(size, pixels);
    }

    private static float[] blurred(float[] values, int stride) {
        float[] blurred = new float[values.length];
        for (int i = stride; i < values.length - stride; i++) {
            blurred[i] = (values[i - stride] + values[i] + values[i + stride]) / 3;
        }
        return blurred;
    }

    private static int[] shades(int background, int colour, int core) {
        int[] shades = new int[SHADES];
        for (int i = 0; i < SHADES; i++) {
            double exposure = MAX_EXPOSURE * i / SHADES;
            shades[i] = Theme.mixed(
                    Theme.mixed(background, colour, -Math.expm1(-1.9 * exposure)),
                    core,
                    0.85 * -Math.expm1(-0.09 * exposure * exposure));
        }
        return shades;
    }
}
