/** The Compare view's charts: the difference of two sounds, a frequency response, and a room's decay. */
package dev.interbin.plot.compare;
