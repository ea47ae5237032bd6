/**
 * The building blocks of all plots: axes, ticks, colours and number formatting. A {@link dev.interbin.plot.Figure}
 * draws on a {@link dev.interbin.plot.Surface}, so the same code serves the screen, PNG and SVG.
 */
package dev.interbin.plot;
