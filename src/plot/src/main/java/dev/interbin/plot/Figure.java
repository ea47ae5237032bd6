package dev.interbin.plot;

/** A picture that can be drawn at any size. */
public interface Figure {
    double CAPTION_HEIGHT = 24;

    void paint(Surface surface, Box box);

    /** Stacks this figure, which gets the fraction {@code fraction} of the height, above another. */
    default Figure above(Figure lower, double fraction) {
        return (surface, box) -> {
            double height = Math.rint(fraction * box.height());
            paint(surface, box.inset(0, 0, box.height() - height, 0));
            lower.paint(surface, box.inset(height, 0, 0, 0));
        };
    }

    /** Returns this figure under a caption, whose start is elided if it is too long. */
    default Figure captioned(String caption, Theme theme) {
        return (surface, box) -> {
            surface.fill(box, theme.background());
            String shown = surface.shortened(caption, box.width() - Grid.LEFT - Grid.RIGHT);
            surface.label(shown, box.x() + Grid.LEFT, box.y() + 15, 0, theme.text());
            paint(surface, box.inset(CAPTION_HEIGHT, 0, 0, 0));
        };
    }
}
