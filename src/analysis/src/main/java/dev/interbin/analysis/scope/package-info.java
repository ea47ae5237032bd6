/**
 * Time-domain data for the Scope view. It gives a frame's band-limited waveform, its resynthesis and the residual, and
 * represents the peaks as rotating phasors.
 */
package dev.interbin.analysis.scope;
