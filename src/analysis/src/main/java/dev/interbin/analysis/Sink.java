package dev.interbin.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Receives the results of an analysis in order, a batch at a time.
 *
 * @param <R> one result
 */
public interface Sink<R> {
    /** Receives a batch, which may be empty, on the thread that runs the analysis. */
    void accept(List<R> results) throws IOException;

    /** Passes a long stream to {@link #accept} in batches, so that it is never all in memory. */
    default void acceptAll(Stream<R> results) throws IOException {
        List<R> batch = new ArrayList<>();
        for (Iterator<R> each = results.iterator(); each.hasNext(); ) {
            batch.add(each.next());
            if (batch.size() == 1024 || !each.hasNext()) {
                accept(batch);
                batch = new ArrayList<>();
            }
        }
    }

    /**
     * Does the work on a batch that is safe on any thread and in any order, such as formatting. The returned delivery
     * is later run in order, instead of {@link #accept}.
     */
    default Delivery prepare(List<R> results) {
        return () -> accept(results);
    }

    /** The part of a batch's handling that must run in order, such as writing it. */
    interface Delivery {
        void run() throws IOException;
    }
}
