package dev.interbin.analysis.spectrogram;

import dev.interbin.engine.AnalysisSettings;

/**
 * What decides the content of a spectrogram's columns, wherever the view is scrolled to.
 *
 * @param columnSamples a column's width
 * @param frequency the hertz that the rows cover
 * @param rows how many there are
 * @param settings the frame length, window and padding
 * @param sharp whether energy is reassigned
 */
record SpectrogramLayout(double columnSamples, Scale frequency, int rows, AnalysisSettings settings, boolean sharp) {
    /** Frames a quarter apart give every sample at least 85% of the weight of a Hann window's centre. */
    private static final int LEAST_OVERLAP = 4;

    int framesPerColumn() {
        return (int) Math.ceil(columnSamples * LEAST_OVERLAP / settings.frameLength());
    }

    /** Returns the first sample of one of a column's frames. */
    long frameStart(long column, int frame) {
        return Math.round((column + (frame + 0.5) / framesPerColumn()) * columnSamples) - settings.frameLength() / 2;
    }

    /** Returns how many columns away a frame's energy can land. */
    int reach() {
        return sharp ? (int) Math.ceil(settings.frameLength() / 2.0 / columnSamples) : 0;
    }

    /** Scrolling changes a column's width by rounding, which must not count. */
    boolean isLike(SpectrogramLayout other) {
        return Math.abs(columnSamples - other.columnSamples) < 1e-6 * columnSamples
                && equals(
                        new SpectrogramLayout(columnSamples, other.frequency, other.rows, other.settings, other.sharp));
    }
}
