package dev.interbin.engine;

/**
 * Takes one channel of a sound in consecutive blocks of any size. Every analysis that can run on a stream takes its
 * samples this way, in constant memory. A sink is for one thread.
 */
public interface SampleSink {
    /** Takes {@code samples[offset..offset + count)}. The caller may reuse the array afterwards. */
    void write(double[] samples, int offset, int count);

    /** Ends the sound, and delivers any results that were waiting for later samples. */
    default void finish() {}
}
