package dev.interbin.plot.time;

import dev.interbin.analysis.Span;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotStyle;
import java.util.Optional;

/**
 * A time range that is highlighted on the timeline.
 *
 * @param fromSeconds where it begins
 * @param toSeconds where it ends
 */
public record TimelineMark(double fromSeconds, double toSeconds) {
    /** The minimum width at which a mark is drawn. */
    public static final double MIN_PIXELS = 3;

    public static TimelineMark of(Span span) {
        return new TimelineMark(span.fromSeconds(), span.toSeconds());
    }

    /** Returns where it lies on a timeline that is painted in a box, unless it is out of view. */
    public Optional<Box> in(Box box, PlotStyle style, Axis time) {
        Grid grid = new Grid(TimelineFigure.waveformBox(box, style), time, time);
        Box plot = grid.box();
        double left = Math.rint(Math.max(plot.x(), grid.x(fromSeconds)));
        double right = Math.rint(Math.min(plot.right(), grid.x(toSeconds)));
        return right < left
                ? Optional.empty()
                : Optional.of(new Box(
                        left, plot.y(), Math.max(MIN_PIXELS, right - left), box.bottom() - Grid.BELOW - plot.y()));
    }
}
