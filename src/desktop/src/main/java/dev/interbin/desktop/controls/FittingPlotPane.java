package dev.interbin.desktop.controls;

import dev.interbin.plot.Axis;
import java.util.Optional;

/** A plot whose axes fit its data until the user zooms them. The vertical axis is linear. */
public abstract class FittingPlotPane extends PlotPane {
    private final Axis yLimits;
    private final double minYSpan;
    private Optional<Axis> zoomedX = Optional.empty();
    private Optional<Axis> zoomedY = Optional.empty();

    protected FittingPlotPane(String name, String help, Axis yLimits, double minYSpan) {
        super(name, help);
        this.yLimits = yLimits;
        this.minYSpan = minYSpan;
    }

    /** Returns the nearest horizontal axis that the data allows. */
    protected abstract Axis limitX(Axis wanted);

    /** Returns the zoomed horizontal axis, or else the one that fits the data. */
    protected final Axis xOr(Axis fitting) {
        return zoomedX.orElse(fitting);
    }

    protected final Axis yOr(Axis fitting) {
        return zoomedY.orElse(fitting);
    }

    protected final void resetY() {
        zoomedY = Optional.empty();
    }

    @Override
    protected final void setXAxis(Axis wanted) {
        zoomedX = Optional.of(limitX(wanted));
        canvas.repaint();
    }

    @Override
    protected void setYAxis(Axis wanted) {
        zoomedY = Optional.of(wanted.within(yLimits, minYSpan));
        canvas.repaint();
    }

    @Override
    public void showEverything() {
        zoomedX = Optional.empty();
        resetY();
        canvas.repaint();
    }
}
