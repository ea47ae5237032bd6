package dev.interbin.analysis.spectrogram;

/** A range of values, laid over a row or a column of pixels. */
public interface Scale {
    double min();

    double max();

    /** Returns the value at a share of the way from the least to the greatest. */
    double value(double share);

    /** Returns where a value lies, from 0 at the least to 1 at the greatest. */
    double share(double value);
}
