package dev.interbin.runs.timeline;

/** A range of values, laid over a row or a column of pixels. */
public interface Scale {
    double min();

    double max();

    /** Returns the value at a share of the way from the least to the greatest. */
    double value(double share);
}
