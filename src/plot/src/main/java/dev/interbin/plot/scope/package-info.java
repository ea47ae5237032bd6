/**
 * The Scope's plots of one frame. The wave shows the samples, their resynthesis and the residual. The flower traces the
 * sum of the peaks' phasors in the complex plane, and the tape extends that curve along time in 3D.
 */
package dev.interbin.plot.scope;
