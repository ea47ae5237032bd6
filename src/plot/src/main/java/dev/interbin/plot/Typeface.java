package dev.interbin.plot;

import java.io.InputStream;
import java.util.Objects;

/** Roboto, which is bundled so that plots look the same everywhere. Its digits all have one width. */
public final class Typeface {
    public static final String FAMILY = "Roboto";

    private Typeface() {}

    /** Opens the "Regular" or the "Medium" font file. */
    public static InputStream open(String weight) {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream("Roboto-" + weight + ".ttf"));
    }
}
