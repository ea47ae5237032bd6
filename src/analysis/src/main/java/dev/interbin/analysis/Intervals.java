package dev.interbin.analysis;

/**
 * Divides a selection into consecutive intervals of one length, from its start.
 *
 * @param selection the sound, which may still be arriving
 * @param seconds the length, which may be infinite
 */
public record Intervals(Selection selection, double seconds) {
    public static final double MIN_SECONDS = 0.01;

    /** Live sound keeps a minute, and an interval must still be there when it has been measured. */
    public static final double MAX_LIVE_SECONDS = 30;

    private static final double MIN_LAST_SHARE = 0.1;

    /** Tells whether an interval of so many samples gets figures. A last one under a tenth of the length does not. */
    public boolean counts(long index, long samples) {
        return samples > 0
                && (index == 0
                        || samples
                                >= MIN_LAST_SHARE
                                        * seconds
                                        * selection.recording().sampleRateHz());
    }

    /** Returns the position after an interval's last sample, which may lie beyond the recording's end. No interval is empty. */
    public long end(long index) {
        double samples =
                (index + 1) * Math.max(1, seconds * selection.recording().sampleRateHz());
        return Math.min(
                selection.endSample(),
                Math.round(
                        (double) selection.recording().sampleAt(selection.span().fromSeconds()) + samples));
    }

    /** Returns the share of the selection that lies before a position. */
    public double progressAt(long position) {
        long first = selection.firstSample();
        return Math.max(
                0,
                Math.min(
                        1,
                        (double) (position - first)
                                / Math.max(
                                        1,
                                        Math.min(
                                                        selection.endSample(),
                                                        selection.recording().end())
                                                - first)));
    }
}
