package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;

/**
 * Makes something of a batch of frames, on one thread at a time.
 *
 * @param <T> what it makes
 */
public interface FrameSink<T> {
    /** Takes the frame that begins at {@code samples[offset]}. The array is shorter than a frame only if the sound is. */
    void accept(Place place, double[] samples, int offset);

    /** Returns what it has made of the frames since the last call. */
    T take();

    /**
     * Where a frame lies.
     *
     * @param frame its number
     * @param timeSeconds the time of its centre
     * @param channel its channel
     */
    record Place(long frame, double timeSeconds, ChannelChoice channel) {}
}
