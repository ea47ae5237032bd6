package dev.interbin.engine;

/** The ways to read a peak from a spectrum, from the least exact to the most. */
public enum Method {
    /** The largest raw bin, uninterpolated: the baseline. */
    BIN("bin", "Bin"),
    /** Phase-magnitude interpolation, on the unwindowed and unpadded spectrum. */
    PMI("pmi", "PMI"),
    /** A parabola through the dB levels of three bins of the windowed, padded spectrum. */
    QIFFT("qifft", "QIFFT"),
    /** A joint maximum-likelihood fit of all partials to the unwindowed frame, with error bars. */
    FIT("fit", "Fit");

    private final String id;
    private final String label;

    Method(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** Returns the name used on the command line and in CSV files. */
    public String id() {
        return id;
    }

    /** Returns the name to show to people. */
    public String label() {
        return label;
    }
}
