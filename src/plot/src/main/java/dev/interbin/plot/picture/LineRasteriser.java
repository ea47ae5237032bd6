package dev.interbin.plot.picture;

import java.awt.Rectangle;
import java.util.Arrays;

/**
 * Draws antialiased lines and dots on premultiplied ARGB pixels. A pixel's coverage comes from the distance between its
 * centre and the segment, which for thin lines is several times faster than filling their outline.
 */
final class LineRasteriser {
    private final int[] pixels;
    private final int stride;

    /**
     * The current shape's coverage of each pixel, from 0 to 255, so that pixels where segments meet are blended once.
     */
    private final byte[] coverage;

    private int[] touched = new int[1024];
    private int count;

    LineRasteriser(int[] pixels, int stride) {
        this.pixels = pixels;
        this.stride = stride;
        this.coverage = new byte[pixels.length];
    }

    /** Adds a segment to the shape, in device pixels. A segment of zero length is a dot. */
    void segment(double x1, double y1, double x2, double y2, double radius, Rectangle clip) {
        double reach = radius + 0.5;
        double right = x2 - x1;
        double down = y2 - y1;
        double squared = right * right + down * down;
        if (!Double.isFinite(squared)) {
            return;
        }
        double perSquare = squared > 0 ? 1 / squared : 0;
        double first = Math.max(clip.x, Math.min(x1, x2) - reach + 0.5);
        double last = Math.min(clip.x + clip.width, Math.max(x1, x2) + reach + 0.5);
        // In each row, visit only the pixels within reach of the infinite line through the segment.
        boolean horizontal = Math.abs(down) < 1e-9;
        double slope = horizontal ? 0 : right / down;
        double span = horizontal ? Double.POSITIVE_INFINITY : reach * Math.sqrt(squared) / Math.abs(down);
        int bottom = (int) Math.min(clip.y + clip.height, Math.max(y1, y2) + reach + 0.5);
        for (int row = (int) Math.max(clip.y, Math.min(y1, y2) - reach + 0.5); row < bottom; row++) {
            double y = row + 0.5 - y1;
            double centre = x1 + slope * y + 0.5;
            int end = (int) (centre + span < last ? centre + span : last);
            for (int column = (int) (centre - span > first ? centre - span : first); column < end; column++) {
                double x = column + 0.5 - x1;
                double along = (x * right + y * down) * perSquare;
                along = along < 0 ? 0 : along > 1 ? 1 : along;
                double awayX = x - along * right;
                double awayY = y - along * down;
                cover(row * stride + column, (int) (255 * (reach - Math.sqrt(awayX * awayX + awayY * awayY)) + 0.5));
            }
        }
    }

    private void cover(int at, int fraction) {
        int before = coverage[at] & 0xFF;
        if (fraction > before) {
            coverage[at] = (byte) (fraction > 0xFF ? 0xFF : fraction);
            if (before == 0) {
                if (count == touched.length) {
                    touched = Arrays.copyOf(touched, 2 * count);
                }
                touched[count++] = at;
            }
        }
    }

    /** Blends the shape into the pixels with an ARGB colour, and starts a new shape. */
    void blend(int colour) {
        long opaque = spread(colour | 0xFF000000);
        int opacity = colour >>> 24;
        for (int i = 0; i < count; i++) {
            int at = touched[i];
            // In 256ths; 255 · 255 becomes 256.
            int fraction = ((coverage[at] & 0xFF) * opacity * 259) >> 16;
            long mixed = ((opaque * fraction + spread(pixels[at]) * (256 - fraction)) >>> 8) & 0x00FF00FF00FF00FFL;
            pixels[at] = (int) (mixed | (mixed >>> 24));
            coverage[at] = 0;
        }
        count = 0;
    }

    /** Gives each channel 16 bits, so that all four are mixed by one multiplication. */
    private static long spread(int argb) {
        return (argb & 0x00FF00FFL) | ((argb & 0xFF00FF00L) << 24);
    }
}
