package dev.interbin.plot;

/**
 * Opaque ARGB pixels. The array must not be modified once the raster is shared.
 *
 * @param width the pixels in a row
 * @param pixels the rows, from the top
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Raster(int width, int[] pixels) {
    public int height() {
        return pixels.length / width;
    }
}
