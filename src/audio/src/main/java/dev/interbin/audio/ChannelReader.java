package dev.interbin.audio;

import java.io.IOException;
import java.util.List;

/** Reads the chosen channels of a recording, and detects when they cancel in the mix. Not thread-safe. */
public final class ChannelReader {
    private static final int CHUNK_SAMPLES = 1 << 16;

    private final Recording recording;
    private final List<ChannelChoice> channels;
    private double[][] chunk = {{}};
    private final Mixer mixer = new Mixer();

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
                    mixer.mix(chunk, got, into[chosen], offset + done);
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

    /** Returns whether the channels read so far were identical, differed, or cancelled in the mix. */
    public Mixing mixing() {
        return mixer.mixing();
    }
}
