package dev.interbin.analysis.timeline;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import java.io.IOException;
import java.util.Optional;

/** A whole recording's extremes in a bounded number of buckets, which one thread fills while others read. */
public final class WaveformOverview {
    private static final int BUCKETS = 1 << 16;

    private final float[] lows = new float[BUCKETS];
    private final float[] highs = new float[BUCKETS];
    private long bucketSamples = 64;
    private long scanned;
    private boolean complete;

    /** Reads the whole recording, whatever span is selected, and reports any missing samples. */
    public void scan(Driver driver) throws IOException {
        try {
            BlockReader blocks = driver.blocks(0);
            blocks.readTo(Long.MAX_VALUE, (samples, offset, count) -> add(samples, count));
            blocks.finish();
        } finally {
            finish();
        }
    }

    private synchronized void finish() {
        complete = true;
    }

    private synchronized void add(double[] samples, int count) {
        for (int done = 0; done < count; ) {
            if (scanned == BUCKETS * bucketSamples) {
                halve();
            }
            int bucket = (int) (scanned / bucketSamples);
            int step = (int) Math.min(count - done, bucketSamples - scanned % bucketSamples);
            Extremes found = Extremes.of(samples, done, done + step);
            boolean fresh = scanned % bucketSamples == 0;
            lows[bucket] = (float) (fresh ? found.low() : Math.min(lows[bucket], found.low()));
            highs[bucket] = (float) (fresh ? found.high() : Math.max(highs[bucket], found.high()));
            done += step;
            scanned += step;
        }
    }

    private void halve() {
        for (int i = 0; i < BUCKETS / 2; i++) {
            lows[i] = Math.min(lows[2 * i], lows[2 * i + 1]);
            highs[i] = Math.max(highs[2 * i], highs[2 * i + 1]);
        }
        bucketSamples *= 2;
    }

    synchronized boolean isComplete() {
        return complete;
    }

    /** Returns the extremes of the buckets that cover a range of samples, or empty if it has not been scanned yet. */
    synchronized Optional<Extremes> between(long from, long to) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int i = (int) Math.min(BUCKETS, from / bucketSamples); i * bucketSamples < Math.min(to, scanned); i++) {
            low = Math.min(low, lows[i]);
            high = Math.max(high, highs[i]);
        }
        return low <= high ? Optional.of(new Extremes(low, high)) : Optional.empty();
    }
}
