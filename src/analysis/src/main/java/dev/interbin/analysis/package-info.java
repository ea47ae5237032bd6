/**
 * Runs the engine's algorithms on recordings. A {@link dev.interbin.analysis.TableAnalysis} defines an analysis's
 * settings and result rows, and a {@link dev.interbin.analysis.Driver} feeds it frames, blocks or a random-access
 * signal. The subpackages hold the individual analyses.
 */
package dev.interbin.analysis;
