package dev.interbin.analysis.table;

import java.util.List;

/**
 * Rows that are already known, with their columns.
 *
 * @param <R> a row
 * @param table the columns
 * @param rows the rows
 */
public record TableRows<R>(Table<R> table, List<R> rows) {}
