package dev.interbin.desktop.controls;

import javafx.scene.input.ScrollEvent;

/** The mouse wheel, which zooms alike in every plot. */
public final class Wheel {
    private static final double ZOOM_PER_PIXEL = 0.006;

    private Wheel() {}

    /** Returns how much a turn of the wheel shrinks the view. With Shift, some systems report it as sideways. */
    public static double zoomFactor(ScrollEvent event) {
        return Math.exp(-ZOOM_PER_PIXEL * (event.getDeltaY() + (event.isShiftDown() ? event.getDeltaX() : 0)));
    }
}
