package dev.interbin.audio;

import java.io.IOException;
import java.util.Optional;

/** Reads overlapping stretches of one lane, going back in the recording only when it must: a compressed one has to seek. */
public final class SlidingReader {
    private final LaneReader reader;
    private double[] held = {};
    private long heldFrom;
    private int heldCount;

    public SlidingReader(Recording recording, ChannelChoice lane) throws Problem {
        this.reader = new LaneReader(recording, lane);
    }

    /** Returns the samples, which are valid until the next call; or nothing unless all of them exist and are sound. */
    public Optional<double[]> read(long first, int count) throws IOException {
        if (first < 0) {
            return Optional.empty();
        }
        int kept = first < heldFrom ? 0 : (int) Math.max(0, Math.min(count, heldFrom + heldCount - first));
        double[] samples = held.length == count ? held : new double[count];
        System.arraycopy(held, kept > 0 ? (int) (first - heldFrom) : 0, samples, 0, kept);
        held = samples;
        heldFrom = first;
        heldCount = 0;
        heldCount = kept + reader.read(first + kept, count - kept, new double[][] {samples}, kept);
        double sum = 0;
        for (double sample : samples) {
            sum += sample;
        }
        return heldCount == count && !Double.isNaN(sum) ? Optional.of(samples) : Optional.empty();
    }
}
