package dev.interbin.audio;

import java.io.IOException;
import java.util.Arrays;

/**
 * Reads overlapping pieces of some channels, as a filter needs them. What overlaps is kept, because reading backwards
 * makes a compressed recording seek. Not thread-safe.
 */
public final class BufferedChannels {
    private final Recording recording;
    private final ChannelReader reader;
    private double[][] buffer;
    private long bufferStart;
    private int filled;

    public BufferedChannels(Recording recording, ChannelChoice choice) throws Problem {
        this.recording = recording;
        this.reader = new ChannelReader(recording, choice);
        this.buffer = new double[reader.channels().size()][0];
    }

    public int channels() {
        return buffer.length;
    }

    /** Returns a new array of one channel's samples, counted from 0, with zeros before and after the recording. */
    public double[] read(int channel, long first, int count) throws IOException {
        if (first < bufferStart || first + count > bufferStart + filled) {
            refill(first, count);
        }
        return Arrays.copyOfRange(buffer[channel], (int) (first - bufferStart), (int) (first - bufferStart) + count);
    }

    private void refill(long first, int count) throws IOException {
        double[][] fresh = new double[buffer.length][count];
        int kept = first < bufferStart ? 0 : (int) Math.max(0, bufferStart + filled - first);
        for (int channel = 0; channel < fresh.length && kept > 0; channel++) {
            System.arraycopy(buffer[channel], (int) (first - bufferStart), fresh[channel], 0, kept);
        }
        int lead = (int) Math.max(kept, Math.min(count, recording.start() - first));
        int got = lead < count ? reader.read(first + lead, count - lead, fresh, lead) : 0;
        buffer = fresh;
        bufferStart = first;
        filled = lead + got;
    }
}
