package dev.interbin.audio;

/** Mixes channels down to their mean, and detects when they differ or cancel. Not thread-safe. */
public final class Mixer {
    /** The mix of N uncorrelated channels has 1/N of their mean power. Below this fraction of that, they cancel. */
    private static final double CANCELLATION_RATIO = 0.1;

    private double mixEnergy;
    private double channelEnergy;
    private boolean channelsDiffer;

    /** Writes the mean of {@code channels[channel][0..count)} to {@code into[offset..]}. */
    public void mix(double[][] channels, int count, double[] into, int offset) {
        double mixSquares = 0;
        double channelSquares = 0;
        for (int n = 0; n < count; n++) {
            double sum = 0;
            double squares = 0;
            boolean same = true;
            for (double[] channel : channels) {
                sum += channel[n];
                squares += channel[n] * channel[n];
                same &= channel[n] == channels[0][n];
            }
            into[offset + n] = sum / channels.length;
            if (!Double.isNaN(sum)) {
                mixSquares += sum * sum;
                channelSquares += squares;
                channelsDiffer |= !same;
            }
        }
        mixEnergy += mixSquares;
        channelEnergy += channelSquares;
    }

    /** Returns whether the channels so far were identical, differed, or cancelled in the mix. */
    public Mixing mixing() {
        return mixEnergy < CANCELLATION_RATIO * channelEnergy
                ? Mixing.CHANNELS_CANCEL
                : channelsDiffer ? Mixing.CHANNELS_DIFFER : Mixing.UNCHANGED;
    }
}
