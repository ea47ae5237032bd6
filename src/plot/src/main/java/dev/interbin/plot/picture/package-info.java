/**
 * The bitmap and SVG implementations of {@link dev.interbin.plot.Surface}, and the export of figures as PNG or SVG.
 * None of it needs a display.
 */
package dev.interbin.plot.picture;
