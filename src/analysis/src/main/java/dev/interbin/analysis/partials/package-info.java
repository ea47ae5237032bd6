/** The partials of a whole note as a table, and what the window draws of them. */
package dev.interbin.analysis.partials;
