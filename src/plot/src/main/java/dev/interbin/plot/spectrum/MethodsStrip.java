package dev.interbin.plot.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The strip under the magnitudes. Zoomed out it plots PMI's frequencies against QIFFT's, and in a close-up it explains both constructions. */
final class MethodsStrip {
    static final double HEIGHT = 68;

    private static final double HEADING = 18;
    private static final double LINE = 13;
    private static final double[] RANGES_CENTS = {0.2, 1, 5, 25, 100};

    /** The axis fits this many of the strongest partials. Others may be drawn at its edge. */
    private static final int FITTED_PARTIALS = 12;

    private final Panel panel;
    private final Surface surface;
    private final Theme theme;

    MethodsStrip(Panel panel) {
        this.panel = panel;
        this.surface = panel.surface();
        this.theme = panel.theme();
    }

    private static double cents(PeakRow row) {
        return row.peak(Method.PMI)
                .flatMap(
                        pmi -> row.peak(Method.QIFFT).map(qifft -> Units.cents(pmi.frequencyHz(), qifft.frequencyHz())))
                .orElse(Double.NaN);
    }

    /** The axis is fitted to {@code steadyFrame}, which changes less often than the frame that is drawn. */
    void paintDifferences(FrameView steadyFrame) {
        double most = steadyFrame.rows().stream()
                .sorted(Comparator.comparingDouble(row -> -row.best().amplitude()))
                .limit(FITTED_PARTIALS)
                .mapToDouble(row -> Math.abs(cents(row)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double range = Arrays.stream(RANGES_CENTS)
                .filter(each -> each >= most)
                .findFirst()
                .orElse(RANGES_CENTS[RANGES_CENTS.length - 1]);
        Grid grid = new Grid(
                panel.box().inset(HEADING, 0, 0, 0), panel.grid().xAxis(), Axis.linear(-1.4 * range, 1.4 * range));
        Box box = grid.box();
        surface.label(
                surface.shortened(
                        tr(
                                "Cents by which PMI (phase-magnitude interpolation) lies above QIFFT (quadratically interpolated FFT)"),
                        box.width()),
                box.x() + 4,
                box.y() - HEADING / 2,
                0,
                theme.mutedText());
        grid.paint(
                surface,
                theme,
                DoubleStream.of(-range, range)
                        .mapToObj(value -> new Ticks.Tick(value, Digits.signed(value, range < 1 ? 1 : 0) + "¢"))
                        .toList(),
                () -> {
                    surface.horizontal(box.x(), box.right(), grid.y(0), theme.of(Method.QIFFT));
                    for (PeakRow row : panel.rows()) {
                        double cents = cents(row);
                        if (Double.isFinite(cents)) {
                            double x = panel.x(row.best().frequencyHz());
                            double y = Math.max(box.y() + 2, Math.min(box.bottom() - 2, grid.y(cents)));
                            surface.vertical(x, Math.min(y, grid.y(0)), Math.max(y, grid.y(0)), theme.of(Method.PMI));
                            surface.fillCircle(x, y, 2.5, theme.of(Method.PMI));
                        }
                    }
                });
    }

    void paintExplanation(PeakRow row) {
        surface.clipped(panel.box(), () -> {
            double y = panel.box().y() + 9;
            if (row.peak(Method.QIFFT).isPresent()) {
                y = paintSentence(
                        tr(
                                "QIFFT, the quadratically interpolated FFT, takes the top of the parabola through the three highest windowed bins."),
                        y,
                        Method.QIFFT);
            }
            if (row.peak(Method.PMI).map(Peak::evidence).orElse(null) instanceof Evidence.FourBins bins) {
                paintSentence(
                        tr(
                                "PMI, phase-magnitude interpolation, reads four unwindowed bins. The phase jumps by {0}° from b to c, so the tone lies between them, nearer to the stronger; a and d correct its level.",
                                Digits.fixed(Math.abs(Math.toDegrees(bins.phaseJumpRad())), 0)),
                        y,
                        Method.PMI);
            } else if (panel.frame().analysis().settings().methods().contains(Method.PMI)) {
                paintSentence(
                        tr(
                                "PMI, phase-magnitude interpolation, looks for a jump in phase between two unwindowed bins, and finds none here."),
                        y,
                        Method.PMI);
            }
        });
    }

    /** Wraps a text, and returns the height of the next line. */
    private double paintSentence(String text, double top, Method method) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0
                    && surface.textWidth(lines.get(last) + " " + word)
                            < panel.box().width() - 8) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        IntStream.range(0, lines.size())
                .filter(i -> top + i * LINE < panel.box().bottom() - 4)
                .forEach(i -> surface.label(lines.get(i), panel.box().x() + 4, top + i * LINE, 0, theme.of(method)));
        return top + lines.size() * LINE;
    }
}
