package dev.interbin.analysis;

import dev.interbin.analysis.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An analysis whose results are the rows of a table. It is immutable and holds its settings, so one instance serves any
 * number of recordings. The command line and the desktop exports both run it, and can write its table in any format.
 *
 * @param <R> a row
 */
public interface TableAnalysis<R> {
    /** Returns the columns. */
    Table<R> table(Selection selection);

    /** Returns the settings for a report, keyed by their command-line option names. Values are strings or numbers. */
    Map<String, Object> settings();

    /** Returns the selection's channel and times, followed by {@link #settings}. */
    default Map<String, Object> settingsWith(Selection selection) {
        Map<String, Object> all = selection.settings();
        all.putAll(settings());
        return all;
    }

    /** Reads the sound through the driver, and hands out the rows in order. Memory must not grow with the sound's length. */
    void run(Driver driver, Sink<R> rows) throws IOException;

    /** Returns all rows at once. */
    default List<R> collect(Driver driver) throws IOException {
        List<R> rows = new ArrayList<>();
        run(driver, rows::addAll);
        return rows;
    }
}
