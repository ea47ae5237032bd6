package dev.interbin.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Takes the results of an analysis in order, a batch at a time.
 *
 * @param <R> one result
 */
public interface Sink<R> {
    /** Takes a batch, which may be empty, on the thread that runs the analysis. */
    void accept(List<R> results) throws IOException;

    /** Takes a long series in batches, so that its results never all exist at once. */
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
     * Does whatever can be done with a batch on any thread and in any order, such as formatting it. What it returns is
     * then run in place of {@link #accept}.
     */
    default Delivery prepare(List<R> results) {
        return () -> accept(results);
    }

    /** The rest of the work on a prepared batch. */
    interface Delivery {
        void run() throws IOException;
    }
}
