package dev.interbin.analysis.spectrogram;

import dev.interbin.engine.AnalysisSettings;

/**
 * The parameters that determine a spectrogram's columns, independent of scrolling.
 *
 * @param columnSamples a column's width in samples
 * @param frequency the frequency axis, in Hz
 * @param rows the number of rows
 * @param settings the frame length, window and padding
 * @param sharp whether energy is reassigned
 */
record SpectrogramLayout(double columnSamples, Scale frequency, int rows, AnalysisSettings settings, boolean sharp) {
    /** With a hop of a quarter frame, every sample gets at least 85% of a Hann window's peak weight in some frame. */
    private static final int MIN_OVERLAP = 4;

    int framesPerColumn() {
        return (int) Math.ceil(columnSamples * MIN_OVERLAP / settings.frameLength());
    }

    /** Returns the first sample of one of a column's frames. */
    long frameStart(long column, int frame) {
        return Math.round((column + (frame + 0.5) / framesPerColumn()) * columnSamples) - settings.frameLength() / 2;
    }

    /** Returns how many columns away reassignment can move a frame's energy. */
    int reach() {
        return sharp ? (int) Math.ceil(settings.frameLength() / 2.0 / columnSamples) : 0;
    }

    /** Compares layouts, ignoring the rounding differences in column width that scrolling causes. */
    boolean isLike(SpectrogramLayout other) {
        return Math.abs(columnSamples - other.columnSamples) < 1e-6 * columnSamples
                && equals(
                        new SpectrogramLayout(columnSamples, other.frequency, other.rows, other.settings, other.sharp));
    }
}
