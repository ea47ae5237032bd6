package dev.interbin.plot.scope;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.scope.Phasors;
import dev.interbin.engine.Method;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Polyline;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The phasor sum drawn along time as a 3D ribbon, whose shadow on the floor is the waveform. Immutable. */
public final class TapeFigure implements Figure {
    /** Scene dimensions, in units of the curve's largest radius. */
    private static final double HALF_LENGTH = 3.4;

    private static final double SIDE = 1.1;
    private static final double FLOOR = -2;
    private static final double TOLERANCE = 0.002;
    private static final int MAX_PIECES = 420;

    /** If the ribbon's pieces would exceed this multiple of the ideal time step, a shorter time is shown. */
    private static final double MAX_STEP_RATIO = 4.5;

    private final Camera camera;
    private final int colour;
    private final Theme theme;
    private final Axis millis;
    private final double[] curve;
    private final double halfWidth;

    /** Shows the {@code wanted} milliseconds around the trigger time, or as many of them as can be drawn smoothly. */
    public TapeFigure(Phasors phasors, Axis wanted, Camera camera, Method method, Theme theme) {
        this.camera = camera;
        this.colour = theme.of(method);
        this.theme = theme;
        if (phasors.strongestFirst().isEmpty()) {
            millis = wanted;
            curve = new double[0];
            halfWidth = 0;
            return;
        }
        double step = phasors.stepSeconds(TOLERANCE);
        millis = wanted.zoomed(0.5, Math.min(1, 1000 * MAX_STEP_RATIO * MAX_PIECES * step / wanted.span()));
        double seconds = millis.span() / 1000;
        int pieces = (int) Math.max(40, Math.min(MAX_PIECES, seconds / step));
        double reach = phasors.maxRadius();
        curve = Arrays.stream(
                        phasors.trace(phasors.triggerSeconds() + millis.min() / 1000, seconds / pieces, pieces + 1))
                .map(value -> value / reach)
                .toArray();
        halfWidth = Math.min(
                0.13,
                0.36 * HALF_LENGTH / (seconds * phasors.strongestFirst().get(0).frequencyHz()));
    }

    /** Returns the milliseconds that it shows. */
    public Axis millis() {
        return millis;
    }

    @Override
    public void paint(Surface surface, Box box) {
        surface.fill(box, theme.plot());
        Projection projection = new Projection(box);
        surface.clipped(box, () -> {
            paintFloor(surface, projection);
            Polyline shadow = new Polyline();
            for (int i = 0; i < curve.length / 2; i++) {
                double[] point = projection.at(time(i), curve[2 * i], FLOOR);
                shadow.add(point[0], point[1]);
            }
            shadow.stroke(surface, 1.3, Theme.mixed(theme.plot(), theme.bins(), 0.7));
            paintRibbon(surface, projection);
        });
    }

    private double time(int point) {
        int pieces = curve.length / 2 - 1;
        return HALF_LENGTH * (2.0 * point / pieces - 1);
    }

    private void paintFloor(Surface surface, Projection projection) {
        // The labels stand along whichever edge is the near one.
        double near = Math.cos(camera.yawRad()) >= 0 ? -SIDE : SIDE;
        for (double across : new double[] {-SIDE, 0, SIDE}) {
            line(surface, projection.at(-HALF_LENGTH, across, FLOOR), projection.at(HALF_LENGTH, across, FLOOR));
        }
        double[] start = projection.at(-HALF_LENGTH, near, FLOOR);
        double[] end = projection.at(HALF_LENGTH, near, FLOOR);
        for (Ticks.Tick tick : Ticks.of(millis, Math.hypot(end[0] - start[0], end[1] - start[1]), 80)) {
            double x = HALF_LENGTH * (2 * millis.fraction(tick.value()) - 1);
            double[] foot = projection.at(x, near, FLOOR);
            line(surface, projection.at(x, -near, FLOOR), foot);
            surface.label(tr("{0} ms", tick.label()), foot[0], foot[1] + 11, 0.2, theme.mutedText());
        }
    }

    private void line(Surface surface, double[] from, double[] to) {
        surface.line(from[0], from[1], to[0], to[1], 1, Theme.mixed(theme.grid(), theme.mutedText(), 0.12));
    }

    /** Draws the pieces from back to front. Each overlaps the next slightly, which hides the seam. */
    private void paintRibbon(Surface surface, Projection projection) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 1; i < curve.length / 2; i++) {
            double[] a = projection.at(time(i - 1) - halfWidth, curve[2 * i - 2], curve[2 * i - 1]);
            double[] b = projection.at(time(i - 1) + halfWidth, curve[2 * i - 2], curve[2 * i - 1]);
            double[] c = projection.at(time(i) + halfWidth, curve[2 * i], curve[2 * i + 1]);
            double[] d = projection.at(time(i) - halfWidth, curve[2 * i], curve[2 * i + 1]);
            double right = d[0] - a[0];
            double down = d[1] - a[1];
            double overlap = 0.9 / Math.max(0.9, Math.sqrt(right * right + down * down));
            boolean outside = (b[0] - a[0]) * down - (b[1] - a[1]) * right > 0;
            double across = curve[2 * i] - curve[2 * i - 2];
            double rise = curve[2 * i + 1] - curve[2 * i - 1];
            // The light comes from above and in front.
            double facing =
                    Math.abs(0.8 * across + 0.6 * rise) / Math.max(1e-12, Math.sqrt(across * across + rise * rise));
            pieces.add(new Piece(
                    new double[] {
                        a[0],
                        a[1],
                        b[0],
                        b[1],
                        c[0] + overlap * right,
                        c[1] + overlap * down,
                        d[0] + overlap * right,
                        d[1] + overlap * down
                    },
                    a[2] + c[2],
                    shade(facing, outside)));
        }
        pieces.sort(Comparator.comparingDouble(Piece::depth).reversed());
        pieces.forEach(piece -> surface.fillPolygon(piece.corners, piece.colour));
    }

    private int shade(double facing, boolean outside) {
        int lit = Theme.mixed(0xFF0B1016, colour, outside ? 0.5 + 0.5 * facing : 0.22 + 0.3 * facing);
        return Theme.mixed(lit, 0xFFFFFFFF, outside ? 0.45 * Math.pow(facing, 24) : 0);
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Piece(double[] corners, double depth, int colour) {}

    /** Projects the ribbon and its floor to fit a box, at any camera angle. */
    private final class Projection {
        private final double scale;
        private final double x;
        private final double y;

        Projection(Box box) {
            DoubleSummaryStatistics rights = new DoubleSummaryStatistics();
            DoubleSummaryStatistics ups = new DoubleSummaryStatistics();
            for (int corner = 0; corner < 8; corner++) {
                double[] point = camera.project(
                        corner < 4 ? HALF_LENGTH : -HALF_LENGTH,
                        corner % 4 < 2 ? SIDE : -SIDE,
                        corner % 2 == 0 ? 0.8 : FLOOR);
                rights.accept(point[0]);
                ups.accept(point[1]);
            }
            scale = Math.max(
                    1,
                    Math.min(
                            (box.width() - 60) / (rights.getMax() - rights.getMin()),
                            (box.height() - 40) / (ups.getMax() - ups.getMin())));
            x = box.x() + box.width() / 2 - scale * (rights.getMax() + rights.getMin()) / 2;
            y = box.y() + box.height() / 2 - 8 + scale * (ups.getMax() + ups.getMin()) / 2;
        }

        /** Returns a point's place in pixels, and its depth. */
        double[] at(double along, double real, double imaginary) {
            double[] point = camera.project(along, real, imaginary);
            return new double[] {x + scale * point[0], y - scale * point[1], point[2]};
        }
    }
}
