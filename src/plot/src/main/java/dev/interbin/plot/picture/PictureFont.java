package dev.interbin.plot.picture;

import dev.interbin.plot.Surface;
import dev.interbin.plot.Typeface;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;

/** The plots' font, for pictures. */
final class PictureFont {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private static final Font FONT = load();

    private PictureFont() {}

    private static Font load() {
        try (InputStream file = Typeface.open("Regular")) {
            return Font.createFont(Font.TRUETYPE_FONT, file).deriveFont((float) Surface.FONT_SIZE);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the bundled font cannot be loaded: " + e.getMessage(), e);
        }
    }

    /** Falls back to a system font for text that the bundled font lacks, such as a file name in another script. */
    static Font fontFor(String text) {
        return FONT.canDisplayUpTo(text) < 0
                ? FONT
                : Font.decode(Font.SANS_SERIF).deriveFont((float) Surface.FONT_SIZE);
    }

    static double width(String text) {
        return fontFor(text).getStringBounds(text, UNHINTED).getWidth();
    }
}
