package dev.interbin.formats.table;

import dev.interbin.analysis.Sink;
import dev.interbin.analysis.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Writes the rows of one or more recordings as one table. Nothing is written before the first rows, so an early error
 * leaves no output. Rows are not kept, so memory is constant. A command or an export passes its {@link #sink} to a {@code TableAnalysis}.
 */
public interface TableWriter {
    /** Returns a sink for rows. Every call must pass the same columns; only the first call's settings are written. */
    <R> Sink<R> sink(Table<R> table, Map<String, Object> settings);

    /** Ends the table, and writes the notices if the format supports them. */
    void finish(List<String> notices) throws IOException;
}
