package dev.interbin.plot.spectrogram;

import java.util.stream.IntStream;

/** From near black through violet and orange to pale yellow, with lightness rising evenly in Björn Ottosson's Oklab. */
public final class ColourMap {
    private static final int STEPS = 256;

    private static final int[] COLOURS =
            IntStream.range(0, STEPS).map(step -> compute(step / (STEPS - 1.0))).toArray();

    private ColourMap() {}

    /** Returns the colour for a level, from 0 (lowest) to 1 (highest). It is the same in both themes. */
    public static int colour(double fraction) {
        return COLOURS[(int) Math.round((STEPS - 1) * Math.max(0, Math.min(1, fraction)))];
    }

    private static int compute(double fraction) {
        double lightness = 0.14 + 0.83 * fraction;
        double chroma = 0.02 + 0.06 * fraction + 0.115 * Math.sin(Math.PI * fraction);
        double hue = Math.toRadians(275 + 190 * Math.pow(fraction, 1.3));
        double a = chroma * Math.cos(hue);
        double b = chroma * Math.sin(hue);
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return 0xFF000000
                | srgb(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
                | srgb(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
                | srgb(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static int srgb(double linear) {
        double light = Math.max(0, Math.min(1, linear));
        return (int) Math.round(255 * (light < 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
    }
}
