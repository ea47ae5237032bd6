package dev.interbin.analysis.spectrogram;

/** Maps a range of values onto a row or a column of pixels. */
public interface Scale {
    double min();

    double max();

    /** Returns the value at a fraction of the way from the minimum to the maximum. */
    double value(double fraction);

    /** Returns a value's position as a fraction, from 0 at the minimum to 1 at the maximum. */
    double fraction(double value);
}
