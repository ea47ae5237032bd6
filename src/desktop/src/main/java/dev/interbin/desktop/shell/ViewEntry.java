package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.View;
import java.util.function.Supplier;

/**
 * A view, which is built when it is first shown: that keeps the start as quick with five as with one.
 *
 * @param name what its button says, and how the settings store it
 * @param question what it answers
 * @param usesFrame whether it shows frames of the chosen length
 * @param build makes it
 */
record ViewEntry(String name, String question, boolean usesFrame, Supplier<View> build) {}
