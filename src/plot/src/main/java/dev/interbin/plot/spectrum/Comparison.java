package dev.interbin.plot.spectrum;

import dev.interbin.plot.Theme;

/** The further spectra that can be drawn over a frame's. */
public enum Comparison {
    AVERAGE("Average"),
    HOLD("Hold");

    private final String label;

    Comparison(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    int colour(Theme theme) {
        return switch (this) {
            case AVERAGE -> theme.average();
            case HOLD -> theme.hold();
        };
    }
}
