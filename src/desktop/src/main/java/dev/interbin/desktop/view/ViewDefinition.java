package dev.interbin.desktop.view;

import java.util.Optional;
import java.util.function.Function;

/**
 * All that the window needs to know about a view.
 *
 * @param name the English text of its button, which the settings also store
 * @param question the question that it answers, for its tooltip
 * @param frames how it uses frames of the chosen length
 * @param shortcuts its lines in the help, each as "keys|what they do"
 * @param model creates its model at start-up. The model declares the view's settings, and has no controls
 * @param view creates its controls when it is first shown, which keeps start-up quick
 */
public record ViewDefinition(
        String name,
        String question,
        FrameUse frames,
        String shortcuts,
        Function<Workbench, Object> model,
        Function<ViewContext, View> view) {
    /** Defines a mode that works from another mode's model, and uses no frames. */
    public ViewDefinition(String name, String question, Function<ViewContext, View> view) {
        this(name, question, FrameUse.NONE, "", bench -> Optional.empty(), view);
    }

    /** How a view uses frames of the chosen length. */
    public enum FrameUse {
        /** It does not use them. */
        NONE,
        /** It analyses all the frames in view. */
        ALL,
        /** It shows only the frame at the cursor, with its peaks. */
        AT_CURSOR
    }
}
