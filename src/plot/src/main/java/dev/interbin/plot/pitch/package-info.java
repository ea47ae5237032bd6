/**
 * The Tuner's plots: a needle in cents, and a pitch curve on a piano roll. Both use colour to show how well a note is
 * in tune.
 */
package dev.interbin.plot.pitch;
