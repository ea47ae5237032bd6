package dev.interbin.analysis;

import dev.interbin.analysis.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An analysis whose results are the rows of a table. It holds its settings and is immutable, so one serves any number of
 * recordings. The command line and the window's exports both run it, and write its table in any format.
 *
 * @param <R> a row
 */
public interface TableAnalysis<R> {
    /** Returns the columns. */
    Table<R> table(Selection selection);

    /** Returns the settings under the names of their options, for a report. A value is a text or a number. */
    Map<String, Object> settings();

    /** Returns those after the channel and the times. */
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
