package dev.interbin.plot.spectrogram;

import dev.interbin.plot.Theme;
import java.util.stream.IntStream;

/** The colours of a spectrogram's levels. They are laid out in Björn Ottosson's Oklab. */
public enum ColourMap {
    /** From near black through violet and orange to pale yellow. */
    DARK(false),
    /** From white through yellow and violet to near black, for print. */
    LIGHT(true);

    private static final int STEPS = 256;

    /** On white, the noise is kept pale. */
    private static final double PAPER_GAMMA = 1.4;

    @SuppressWarnings("ImmutableEnumChecker") // never changed
    private final int[] colours;

    ColourMap(boolean onWhite) {
        colours = IntStream.range(0, STEPS)
                .map(step -> compute(
                        onWhite ? 1 - Math.pow(step / (STEPS - 1.0), PAPER_GAMMA) : step / (STEPS - 1.0), onWhite))
                .toArray();
    }

    public static ColourMap of(Theme theme) {
        return theme == Theme.DARK ? DARK : LIGHT;
    }

    /** Returns the colour for a level, from 0 (lowest) to 1 (highest). */
    public int colour(double fraction) {
        return colours[(int) Math.round((STEPS - 1) * Math.max(0, Math.min(1, fraction)))];
    }

    private static int compute(double brightness, boolean endsInWhite) {
        double lightness = 0.14 + (endsInWhite ? 0.86 : 0.83) * brightness;
        double chroma = (0.02 + 0.06 * brightness + 0.115 * Math.sin(Math.PI * brightness))
                * (endsInWhite ? Math.min(1, 3 * (1 - brightness)) : 1);
        double hue = Math.toRadians(275 + 190 * Math.pow(brightness, 1.3));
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
