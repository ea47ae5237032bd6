package dev.interbin.analysis;

import java.io.IOException;
import java.util.Optional;

/**
 * An analysis of a recording that is still growing, which keeps its state between updates. Not thread-safe.
 *
 * @param <T> its result
 */
public interface LiveAnalysis<T> {
    /** Reads the samples that have arrived since the last call, and returns the result once there is enough sound. */
    Optional<T> update() throws IOException;
}
