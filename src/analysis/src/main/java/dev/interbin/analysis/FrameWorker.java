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

    /** One frame of one channel. Its samples stay valid until its results have been delivered. */
    final class Frame {
        private final long index;
        private final double timeSeconds;
        private final ChannelChoice channel;
        private final double[] buffer;
        private final int offset;

        Frame(long index, double timeSeconds, ChannelChoice channel, double[] buffer, int offset) {
            this.index = index;
            this.timeSeconds = timeSeconds;
            this.channel = channel;
            this.buffer = buffer;
            this.offset = offset;
        }

        /** Returns its number, counted from the recording's start. */
        public long index() {
            return index;
        }

        /** Returns the time of its centre. */
        public double timeSeconds() {
            return timeSeconds;
        }

        public ChannelChoice channel() {
            return channel;
        }

        /** Returns the array that holds the frame. It is shorter than a frame only if the sound is. */
        public double[] buffer() {
            return buffer;
        }

        /** Returns the index of the frame's first sample in the buffer. */
        public int offset() {
            return offset;
        }
    }
}
