/**
 * Measures the peak estimators' errors on synthetic tones, against the offset between bins and against SNR. The errors
 * in noise come from Monte Carlo trials, and are compared with the Cramér-Rao bound.
 */
package dev.interbin.analysis.accuracy;
