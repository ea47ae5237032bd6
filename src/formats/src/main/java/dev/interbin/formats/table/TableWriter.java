package dev.interbin.formats.table;

import dev.interbin.analysis.Sink;
import dev.interbin.analysis.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Writes the rows of one or more recordings as one table. It writes nothing before the first rows, so a refusal leaves no
 * output, and it keeps no rows, so its memory does not grow.
 */
public interface TableWriter {
    /** Returns a sink for rows. All tables of one writer have the same columns. The settings are those of the first. */
    <R> Sink<R> sink(Table<R> table, Map<String, Object> settings);

    /** Ends the table. A format that has room for them also gets the notices. */
    void finish(List<String> notices) throws IOException;
}
