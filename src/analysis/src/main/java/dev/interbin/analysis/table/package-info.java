/**
 * Declares result tables independently of any file format. Each column has a name, a precision and a way to get its
 * value from a row, so CSV, JSON and the clipboard share one definition.
 */
package dev.interbin.analysis.table;
