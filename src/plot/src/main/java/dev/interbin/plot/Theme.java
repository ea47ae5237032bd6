package dev.interbin.plot;

import dev.interbin.engine.Method;
import java.util.List;

/** Colours by role. The methods use Okabe and Ito's colour-blind-safe hues, darkened in the light theme. */
public enum Theme {
    DARK,
    LIGHT;

    private int pick(int dark, int light) {
        return 0xFF000000 | (this == DARK ? dark : light);
    }

    public int background() {
        return pick(0x14181E, 0xF6F8FA);
    }

    public int plot() {
        return pick(0x0D1014, 0xFFFFFF);
    }

    public int grid() {
        return pick(0x222932, 0xE1E5EA);
    }

    public int faintGrid() {
        return pick(0x161B21, 0xF1F3F6);
    }

    public int text() {
        return pick(0xDDE3EA, 0x1F2630);
    }

    public int mutedText() {
        return pick(0x909BA8, 0x5B6673);
    }

    /** Returns the colour of the windowed bins. */
    public int bins() {
        return pick(0xB4C5D8, 0x3D5068);
    }

    /** Returns the colour of the area under the windowed bins. */
    public int area() {
        return pick(0x1A232E, 0xE9EFF6);
    }

    /** Returns the colour of the unwindowed bins, a plain grey. */
    public int rawBins() {
        return pick(0x8A8A8A, 0x8C8C8C);
    }

    public int accent() {
        return pick(0x58A6FF, 0x0969DA);
    }

    public int alarm() {
        return pick(0xF0483E, 0xCF222E);
    }

    public int trueTone() {
        return pick(0xF0E442, 0x8A7A00);
    }

    public int hold() {
        return pick(0xFF5C8A, 0xC9186B);
    }

    public int average() {
        return pick(0xFFFFFF, 0x000000);
    }

    public int reference() {
        return pick(0xB493F0, 0x7A4BD0);
    }

    /** Returns the colour of a pinned curve. Six of them differ. */
    public int pinned(int index) {
        return List.of(reference(), of(Method.PMI), of(Method.FIT), hold(), trueTone(), of(Method.BIN))
                .get(index % 6);
    }

    public int whiteKey() {
        return pick(0x9AA4B0, 0xFFFFFF);
    }

    public int blackKey() {
        return pick(0x14181E, 0x39424E);
    }

    public int of(Method method) {
        return switch (method) {
            case BIN -> pick(0xE08FBE, 0xB0508A);
            case PMI -> pick(0xF5AB26, 0xB86A00);
            case QIFFT -> pick(0x56B4E9, 0x0072B2);
            case FIT -> pick(0x2FD6A3, 0x00875F);
        };
    }

    public static int faded(int colour, double opacity) {
        return (int) (255 * Math.max(0, Math.min(1, opacity))) << 24 | (colour & 0xFFFFFF);
    }

    /** Interpolates between two colours, from {@code fraction} 0 to 1. The result is opaque. */
    public static int mixed(int from, int to, double fraction) {
        int mixed = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) ((from >> shift & 0xFF) * (1 - fraction) + (to >> shift & 0xFF) * fraction) << shift;
        }
        return mixed;
    }
}
