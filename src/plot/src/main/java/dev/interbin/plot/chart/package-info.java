/** Curves, dots and bars over one horizontal axis, in stacked panels. The Compare view and the Meter's logs are drawn as these. */
package dev.interbin.plot.chart;
