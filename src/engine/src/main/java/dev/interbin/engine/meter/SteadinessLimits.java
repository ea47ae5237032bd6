package dev.interbin.engine.meter;

/** How much a test tone may change within one block, and still be measured. */
final class SteadinessLimits {
    /** The standard deviations of its amplitude and its frequency, as shares of their means. */
    static final double MAX_AMPLITUDE_SPREAD = 0.12;

    static final double MAX_FREQUENCY_SPREAD = 0.01;

    /** Modulation that is too fast for the fit makes sidebands. They may hold this share of the tone's power. */
    static final double MAX_SIDEBAND_SHARE = 0.01;

    private static final double SIDEBAND_HZ = 15;

    private SteadinessLimits() {}

    /** Returns how far to each side of a tone its sidebands are looked for. */
    static double sidebandReachHz(double toneHz, double binHz) {
        return Math.min(toneHz / 3, Math.max(SIDEBAND_HZ, 4 * binHz));
    }
}
