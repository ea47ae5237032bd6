package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.SampleSink;
import java.io.IOException;
import java.util.Arrays;

/** Reads the chosen channels of a recording, which may still be growing, in consecutive blocks. Not thread-safe. */
public final class BlockReader {
    private static final int BLOCK_SAMPLES = 1 << 16;

    /** Missing samples closer together than this are reported as one gap. */
    private static final double MERGE_GAPS_SECONDS = 0.01;

    private final Recording recording;
    private final ChannelReader reader;
    private final MissingSamples missing;
    private final ProgressListener listener;
    private final double[][] block;
    private final long firstSample;
    private long position;

    BlockReader(Recording recording, ChannelChoice channel, long firstSample, ProgressListener listener)
            throws Problem {
        this.recording = recording;
        this.reader = new ChannelReader(recording, channel);
        this.missing = new MissingSamples(recording, (int) recording.sampleAt(MERGE_GAPS_SECONDS) + 1, listener);
        this.listener = listener;
        this.block = new double[reader.channels().size()][BLOCK_SAMPLES];
        this.firstSample = firstSample;
        this.position = firstSample;
    }

    /** Receives {@code samples[channel][0..count)}, which are valid only during the call. A missing sample is NaN. */
    public interface BlockConsumer {
        void accept(double[][] samples, int count);
    }

    /** Returns the next sample to be read. */
    public long position() {
        return position;
    }

    /** Reads one block, stopping at sample {@code end}, and tells whether more samples remain before {@code end}. */
    public boolean advance(long end, BlockConsumer consumer) throws IOException {
        int wanted = (int) Math.max(0, Math.min(BLOCK_SAMPLES, end - position));
        int count = reader.read(position, wanted, block, 0);
        for (double[] channel : block) {
            missing.inspect(channel, 0, count, position);
        }
        consumer.accept(block, count);
        position += count;
        listener.progress(Math.min(
                1, (double) (position - firstSample) / Math.max(1, Math.min(end, recording.end()) - firstSample)));
        return count == wanted && position < end;
    }

    /** Writes the first chosen channel to each sink, up to sample {@code end} or the recording's end. */
    public void readTo(long end, SampleSink... sinks) throws IOException {
        for (boolean more = true; more; ) {
            more = advance(
                    end, (samples, count) -> Arrays.stream(sinks).forEach(sink -> sink.write(samples[0], 0, count)));
        }
    }

    /** Returns whether the channels read so far were identical, differed, or cancelled in the mix. */
    public Mixing mixing() {
        return reader.mixing();
    }

    /** Sends the remaining notices to the listener. Call this after the last block. */
    public void finish() {
        missing.finish();
        mixing().cancellation().ifPresent(listener::notice);
        recording.notices().forEach(listener::notice);
    }
}
