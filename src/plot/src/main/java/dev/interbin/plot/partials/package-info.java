/** Draws the partials of a whole note. */
package dev.interbin.plot.partials;
