package dev.interbin.audio.device;

import java.util.Arrays;

/**
 * The newest samples of an endless stream, addressed by stream position. Stored as floats, which hold 24 bits exactly.
 */
final class RingBuffer {
    private final float[][] ring;
    private final int capacity;
    private volatile long end;

    RingBuffer(int channels, int capacity) {
        this.ring = new float[channels][capacity];
        this.capacity = capacity;
    }

    long start() {
        return Math.max(0, end - capacity);
    }

    long end() {
        return end;
    }

    synchronized void append(double[][] samples, int count) {
        for (int channel = 0; channel < ring.length; channel++) {
            int at = (int) (end % capacity);
            for (int n = 0; n < count; n++) {
                ring[channel][at] = (float) samples[channel][n];
                at = at + 1 == capacity ? 0 : at + 1;
            }
        }
        end += count;
    }

    synchronized void appendGap(long count) {
        for (float[] channel : ring) {
            for (long n = Math.max(0, count - capacity); n < count; n++) {
                channel[(int) ((end + n) % capacity)] = Float.NaN;
            }
        }
        end += count;
    }

    /** Samples that have been overwritten read as NaN. */
    synchronized int read(long first, int count, double[][] into) {
        int total = (int) Math.max(0, Math.min(count, end - first));
        int lost = (int) Math.max(0, Math.min(total, start() - first));
        for (int channel = 0; channel < ring.length; channel++) {
            Arrays.fill(into[channel], 0, lost, Double.NaN);
            int at = (int) ((first + lost) % capacity);
            for (int n = lost; n < total; n++) {
                into[channel][n] = ring[channel][at];
                at = at + 1 == capacity ? 0 : at + 1;
            }
        }
        return total;
    }
}
