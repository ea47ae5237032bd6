/**
 * Writes any {@link dev.interbin.analysis.table.Table} as CSV, JSON or clipboard text. Files are streamed, so memory
 * does not grow with the number of rows.
 */
package dev.interbin.formats.table;
