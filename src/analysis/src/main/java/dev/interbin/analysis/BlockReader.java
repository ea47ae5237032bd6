package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import java.io.IOException;

/** Reads the chosen channels of a recording in consecutive blocks. The recording may still be growing. For one thread. */
public final class BlockReader {
    private static final int BLOCK_SAMPLES = 1 << 16;

    /** Missing samples that lie closer together than this are reported as one place. */
    private static final double ONE_PLACE_SECONDS = 0.01;

    private final Recording recording;
    private final ChannelReader reader;
    private final MissingSamples missing;
    private final ProgressListener listener;
    private final double[][] block;
    private long position;

    BlockReader(Recording recording, ChannelChoice channel, long firstSample, ProgressListener listener)
            throws Problem {
        this.recording = recording;
        this.reader = new ChannelReader(recording, channel);
        this.missing = new MissingSamples(recording, (int) recording.sampleAt(ONE_PLACE_SECONDS) + 1, listener);
        this.listener = listener;
        this.block = new double[reader.channels().size()][BLOCK_SAMPLES];
        this.position = firstSample;
    }

    /** Takes {@code samples[channel][0..count)}, which are valid only during the call. A missing sample is NaN. */
    public interface BlockConsumer {
        void accept(double[][] samples, int count);
    }

    /** Returns the next sample to be read. */
    public long position() {
        return position;
    }

    /** Reads one block, but not past the sample {@code end}, and tells whether there is more before that. */
    public boolean advance(long end, BlockConsumer consumer) throws IOException {
        int wanted = (int) Math.max(0, Math.min(BLOCK_SAMPLES, end - position));
        int count = reader.read(position, wanted, block, 0);
        for (double[] channel : block) {
            missing.inspect(channel, 0, count, position);
        }
        consumer.accept(block, count);
        position += count;
        return count == wanted && position < end;
    }

    /** Returns what mixing has done to the samples read so far. */
    public Mixing mixing() {
        return reader.mixing();
    }

    /** Reports what the user should know about all that was read. */
    public void finish() {
        missing.finish();
        mixing().cancellation().ifPresent(listener::notice);
        recording.notices().forEach(listener::notice);
    }
}
