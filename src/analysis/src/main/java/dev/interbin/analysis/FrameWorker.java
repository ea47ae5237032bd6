package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import java.util.List;

/**
 * Analyses frames, on one thread.
 *
 * @param <R> one result
 */
public interface FrameWorker<R> {
    /** Adds a frame's results to a list. */
    void analyse(Frame frame, List<R> results);

    /**
     * One frame of one channel. Its samples stay valid until its results have been delivered.
     *
     * @param index its number, counted from the recording's start
     * @param timeSeconds the time of its centre
     * @param channel the channel, or the mix
     * @param buffer the array that holds it, which is shorter than a frame only if the sound is
     * @param offset the index of its first sample in the buffer
     */
    @SuppressWarnings("ArrayRecordComponent") // the buffer is shared on purpose, and frames are never compared
    record Frame(long index, double timeSeconds, ChannelChoice channel, double[] buffer, int offset) {}
}
