package dev.interbin.desktop.controls;

import javafx.geometry.Pos;
import javafx.scene.control.Label;

/** Wrapped text that changes often. It grows to hold its longest text so far but never shrinks, so nothing around it jumps. */
public final class GrowOnlyLabel extends Label {
    private final double initialHeight;
    private double measuredWidth;
    private double tallest;

    public GrowOnlyLabel(double initialHeight, String style) {
        this.initialHeight = initialHeight;
        getStyleClass().add(style);
        setWrapText(true);
        setAlignment(Pos.TOP_LEFT);
        setMinHeight(USE_PREF_SIZE);
        setMaxWidth(Double.MAX_VALUE);
    }

    @Override
    protected double computePrefHeight(double width) {
        if (width != getWidth()) {
            return Math.max(initialHeight, super.computePrefHeight(width));
        }
        tallest = Math.max(width == measuredWidth ? tallest : initialHeight, super.computePrefHeight(width));
        measuredWidth = width;
        return tallest;
    }
}
