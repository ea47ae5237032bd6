package dev.interbin.audio;

import java.io.IOException;
import java.util.List;

/** Reads the chosen channels of a recording, and detects when they cancel in the mix. Not thread-safe. */
public final class ChannelReader {
    private static final int CHUNK_SAMPLES = 1 << 16;
    /** The mix of N uncorrelated channels has 1/N of their mean power. Below this fraction of that, they cancel. */
    private static final double CANCELLATION_RATIO = 0.1;

    private final Recording recording;
    private final List<ChannelChoice> channels;
    private double[][] chunk = {{}};
    private double mixEnergy;
    private double channelEnergy;
    private boolean channelsDiffer;

    public ChannelReader(Recording recording, ChannelChoice choice) throws Problem {
        this.recording = recording;
        this.channels = choice.resolve(recording);
    }

    public List<ChannelChoice> channels() {
        return channels;
    }

    /** Reads into {@code into[channel][offset..]}. Returns the samples read, fewer than asked only at the end. */
    public int read(long first, int count, double[][] into, int offset) throws IOException {
        int size = Math.min(count, CHUNK_SAMPLES / recording.channels());
        if (chunk[0].length < size) {
            chunk = new double[recording.channels()][size];
        }
        int done = 0;
        while (done < count) {
            int wanted = Math.min(size, count - done);
            int got = recording.read(first + done, wanted, chunk);
            for (int chosen = 0; chosen < channels.size(); chosen++) {
                int channel = channels.get(chosen).number();
                if (channel == 0 && chunk.length > 1) {
                    mix(got, into[chosen], offset + done);
                } else {
                    System.arraycopy(chunk[Math.max(0, channel - 1)], 0, into[chosen], offset + done, got);
                }
            }
            done += got;
            if (got < wanted) {
                break;
            }
        }
        return done;
    }

    /** Reads the first chosen channel, with zeros for samples that are missing or outside the recording. */
    public double[] readPadded(long first, int count) throws IOException {
        double[][] samples = new double[channels.size()][count];
        int lead = (int) Math.min(count, Math.max(0, recording.start() - first));
        read(first + lead, count - lead, samples, lead);
        for (int n = 0; n < count; n++) {
            samples[0][n] = Double.isNaN(samples[0][n]) ? 0 : samples[0][n];
        }
        return samples[0];
    }

    private void mix(int count, double[] into, int offset) {
        double mixSquares = 0;
        double channelSquares = 0;
        for (int n = 0; n < count; n++) {
            double sum = 0;
            double squares = 0;
            boolean same = true;
            for (double[] channel : chunk) {
                sum += channel[n];
                squares += channel[n] * channel[n];
                same &= channel[n] == chunk[0][n];
            }
            into[offset + n] = sum / chunk.length;
            if (!Double.isNaN(sum)) {
                mixSquares += sum * sum;
                channelSquares += squares;
                channelsDiffer |= !same;
            }
        }
        mixEnergy += mixSquares;
        channelEnergy += channelSquares;
    }

    /** Returns whether the channels read so far were identical, differed, or cancelled in the mix. */
    public Mixing mixing() {
        return mixEnergy < CANCELLATION_RATIO * channelEnergy
                ? Mixing.CHANNELS_CANCEL
                : channelsDiffer ? Mixing.CHANNELS_DIFFER : Mixing.UNCHANGED;
    }
}
