/** Benchmarks, the accuracy study and the screenshots. Not shipped, and on the class path, where JMH needs to be. */
@NullMarked
package dev.interbin.benchmarks;

import org.jspecify.annotations.NullMarked;
