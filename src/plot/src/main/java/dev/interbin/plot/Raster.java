package dev.interbin.plot;

/** Opaque ARGB pixels, row by row from the top. The array must not be modified once the raster is shared. */
public final class Raster {
    private final int width;
    private final int[] pixels;

    public Raster(int width, int[] pixels) {
        this.width = width;
        this.pixels = pixels;
    }

    public int width() {
        return width;
    }

    public int height() {
        return pixels.length / width;
    }

    public int[] pixels() {
        return pixels;
    }
}
