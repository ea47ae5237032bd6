package dev.interbin.plot.scope;

import dev.interbin.analysis.scope.Phasors;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;

/** The sum of the peaks' phasors, traced in the complex plane. Slow to construct and quick to draw. Immutable. */
public final class FlowerFigure implements Figure {
    /** The curve's largest radius, as a fraction of half the square's side. */
    private static final double FILL = 0.93;

    private static final double TOLERANCE_PIXELS = 0.25;

    /** The limit on points × phasors. A curve that would need more is traced over a shorter time. */
    private static final double MAX_WORK = 3e6;

    private static final int MAX_POINTS = 150_000;
    private static final int DRAWN_PHASORS = 5;

    private final Phasors phasors;
    private final Raster raster;
    private final double originSeconds;
    private final double seconds;
    private final Theme theme;
    private final boolean showsPhasors;

    /**
     * Traces {@code wantedSeconds} around the trigger time, on a square of {@code pixels} device pixels a side. With
     * {@code spiral}, the radius shrinks to zero over that time.
     */
    public FlowerFigure(Phasors phasors, double wantedSeconds, boolean spiral, int pixels, Method method, Theme theme) {
        int size = Math.max(8, pixels);
        double radius = FILL * size / 2;
        double step = Math.min(wantedSeconds / 64, phasors.stepSeconds(TOLERANCE_PIXELS / radius));
        int peaks = phasors.strongestFirst().size();
        int count = peaks == 0 ? 0 : (int) Math.min(wantedSeconds / step + 1, Math.min(MAX_POINTS, MAX_WORK / peaks));
        this.phasors = phasors;
        this.theme = theme;
        this.originSeconds = phasors.triggerSeconds();
        this.seconds = peaks == 0 ? wantedSeconds : Math.min(wantedSeconds, count * step);
        double[] points = phasors.trace(originSeconds - seconds / 2, step, count);
        double scale = radius / phasors.maxRadius();
        for (int i = 0; i < count; i++) {
            double gain = scale * (spiral ? 1 - (double) i / count : 1);
            points[2 * i] = (size - 1) / 2.0 + gain * points[2 * i];
            points[2 * i + 1] = (size - 1) / 2.0 - gain * points[2 * i + 1];
        }
        Phosphor screen = new Phosphor(size);
        screen.sweep(points, !spiral);
        this.raster = screen.render(theme.plot(), theme.of(method), theme.average());
        this.showsPhasors = !spiral;
    }

    /** Returns the side of the square that it takes in a box. */
    public static double side(Box box) {
        return Math.floor(Math.min(box.width(), box.height()));
    }

    /** Returns how much time is traced. */
    public double seconds() {
        return seconds;
    }

    @Override
    public void paint(Surface surface, Box box) {
        double side = side(box);
        Box square = new Box(
                Math.rint(box.x() + (box.width() - side) / 2),
                Math.rint(box.y() + (box.height() - side) / 2),
                side,
                side);
        surface.fill(box, theme.plot());
        surface.image(raster, square);
        double x = square.x() + side / 2;
        double y = square.y() + side / 2;
        surface.horizontal(x - 4, x + 4, y, theme.mutedText());
        surface.vertical(x, y - 4, y + 4, theme.mutedText());
        double scale = FILL * side / 2 / phasors.maxRadius();
        for (Peak peak : phasors.strongestFirst()
                .subList(
                        0,
                        showsPhasors
                                ? Math.min(
                                        DRAWN_PHASORS, phasors.strongestFirst().size())
                                : 0)) {
            double angle = peak.phaseRad() + 2 * Math.PI * peak.frequencyHz() * originSeconds;
            double toX = x + scale * peak.amplitude() * Math.cos(angle);
            double toY = y - scale * peak.amplitude() * Math.sin(angle);
            surface.line(x, y, toX, toY, 1, Theme.faded(theme.text(), 0.55));
            surface.fillCircle(toX, toY, 2.5, theme.text());
            x = toX;
            y = toY;
        }
    }
}
