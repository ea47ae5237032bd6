package dev.interbin.audio;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/**
 * Reads overlapping frames of one channel. The overlap is reused rather than read again, because reading backwards
 * makes a compressed recording seek.
 */
public final class SlidingReader {
    private final ChannelReader reader;
    private double[] buffer = {};
    private long bufferStart;
    private int bufferCount;

    public SlidingReader(Recording recording, ChannelChoice channel) throws Problem {
        this.reader = new ChannelReader(recording, channel);
    }

    /** Returns the samples, or empty if any is missing or out of range. The array is valid until the next call. */
    public Optional<double[]> read(long first, int count) throws IOException {
        if (first < 0) {
            return Optional.empty();
        }
        double[] samples = slide(first, count);
        double sum = 0;
        for (double sample : samples) {
            sum += sample;
        }
        return bufferCount == count && !Double.isNaN(sum) ? Optional.of(samples) : Optional.empty();
    }

    /** Returns the samples, with zeros before and after the recording. The array is valid until the next call. */
    public double[] readPadded(long first, int count) throws IOException {
        double[] samples = slide(first, count);
        Arrays.fill(samples, bufferCount, count, 0);
        return samples;
    }

    /** Returns whether the channels read so far were identical, differed, or cancelled in the mix. */
    public Mixing mixing() {
        return reader.mixing();
    }

    private double[] slide(long first, int count) throws IOException {
        int kept = first < bufferStart ? 0 : (int) Math.max(0, Math.min(count, bufferStart + bufferCount - first));
        double[] samples = buffer.length == count ? buffer : new double[count];
        System.arraycopy(buffer, kept > 0 ? (int) (first - bufferStart) : 0, samples, 0, kept);
        int lead = (int) Math.max(kept, Math.min(count, -first));
        Arrays.fill(samples, kept, lead, 0);
        buffer = samples;
        bufferStart = first;
        bufferCount = 0;
        bufferCount = lead + reader.read(first + lead, count - lead, new double[][] {samples}, lead);
        return samples;
    }
}
